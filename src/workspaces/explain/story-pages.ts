import type { Trail } from '../../drawing/marks.ts';

export interface StoryPage {
  title: string;
  paragraphs: string[];
  /** Positions in `MYRA_STAGES`. */
  stage: number;
  comparedWith?: number;
  /** The routine that is played. */
  routine: string;
  tone: Trail['tone'];
}

export const STORY_PAGES: StoryPage[] = [
  {
    title: 'Is Myra at her crossword?',
    paragraphs: [
      'Myra lives alone, and likes it that way. Her carers would rest easier if they knew a little about her day.',
      'Any room could have a sensor that reports when she goes in and when she comes out. To know that she is in ' +
        'the study, one is enough.',
    ],
    stage: 0,
    routine: 'crossword',
    tone: 'known',
  },
  {
    title: 'Then there is the pool',
    paragraphs: [
      'A swim alone is a worry. Now the carers must tell three mornings apart: a crossword, no crossword, and ' +
        'any morning with a visit to the pool.',
    ],
    stage: 1,
    routine: 'pool-visit',
    tone: 'known',
  },
  {
    title: 'Has she had dinner?',
    paragraphs: [
      'Myra cooks in the kitchen and eats in the lounge. The carers want to see her go from one to the other.',
      'The simplest way is to watch both rooms.',
    ],
    stage: 2,
    routine: 'dinner',
    tone: 'known',
  },
  {
    title: 'Myra has a secret',
    paragraphs: [
      'Some nights she slips into the kitchen for a snack. That is nobody’s business, and a kitchen sensor would ' +
        'report every one.',
      'So the kitchen sensor goes. Dinner can still be told: if she enters the lounge without leaving either ' +
        'yard, she can only have come from the kitchen.',
    ],
    stage: 3,
    routine: 'snack',
    tone: 'private',
  },
  {
    title: 'One wish too many',
    paragraphs: [
      'Suppose the carers ask to know of every visit to the kitchen. A snack is such a visit, so it would have ' +
        'to show and stay hidden at once.',
      'No purchase can settle that. Myra and her carers have to choose.',
    ],
    stage: 4,
    routine: 'kitchen-visit',
    tone: 'warning',
  },
  {
    title: 'Privacy took more sensors, not fewer',
    paragraphs: [
      'It is natural to think that fewer sensors mean more privacy. Here it is the other way round: one sensor ' +
        'that told too much gave way to two that tell just enough.',
      'What matters is where they are.',
    ],
    stage: 3,
    comparedWith: 2,
    routine: 'snack',
    tone: 'private',
  },
];
