import type { Trail } from '../../drawing/marks.ts';

export interface StoryPage {
  title: string;
  paragraphs: string[];
  /** As in the names of Myra's example files. */
  stage: number;
  /** The stage at which the snack still shows. */
  comparedWith?: number;
  /** The routine that is played. */
  routine: string;
  tone: Trail['tone'];
  /** Whether each wish is set out, with its times and the solver's verdict. */
  showsWishes?: boolean;
}

export const STORY_PAGES: StoryPage[] = [
  {
    title: 'Is Myra at her crossword?',
    paragraphs: [
      'Myra lives alone, and likes it that way. Her carers would rest easier if they knew a little about her day.',
      'Any room could have a sensor that reports when she goes in and when she comes out. To know that she is in ' +
        'the study, one is enough.',
    ],
    stage: 1,
    routine: 'crossword',
    tone: 'known',
  },
  {
    title: 'Then there is the pool',
    paragraphs: [
      'A swim alone is a worry. Now the carers must tell three mornings apart: a crossword, no crossword, and ' +
        'any morning with a visit to the pool.',
    ],
    stage: 2,
    routine: 'pool-visit',
    tone: 'known',
  },
  {
    title: 'Has she had dinner?',
    paragraphs: [
      'Myra cooks in the kitchen and eats in the lounge. The carers want to see her go from one to the other.',
      'The simplest way is to watch both rooms.',
    ],
    stage: 3,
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
    stage: 4,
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
    stage: 5,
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
    stage: 4,
    comparedWith: 3,
    routine: 'snack',
    tone: 'private',
  },
  {
    title: 'On real sensors, dinner gives the snack away',
    paragraphs: [
      'So far the sensors were ideal. Those in a shop are not: a motion sensor never says that she has left, so ' +
        'motion sensors in the lounge and the yards cannot show that she came from the kitchen.',
      'Leave the crossword and the pool aside, and give her dinner and her snack each a time of day. Both take her to ' +
        'the kitchen, and a sensor there that is on all day reports both.',
    ],
    stage: 6,
    routine: 'snack',
    tone: 'warning',
    showsWishes: true,
  },
  {
    title: 'Until the sensors keep hours',
    paragraphs: [
      'Dinner and the snack share a room, but not an hour. So let the sensor rest at night, with a little time to ' +
        'spare on each side.',
      'What matters is where the sensors are, and when they are on.',
    ],
    stage: 7,
    routine: 'snack',
    tone: 'private',
    showsWishes: true,
  },
];
