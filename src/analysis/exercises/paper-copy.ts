import type { RunOptions } from '../../solver/prepared.ts';
import type { Figure } from '../classroom/figure.ts';
import { bulkOf, type Graph } from '../classroom/graph.ts';
import { layOut } from '../classroom/layout.ts';
import { ofQuestion, type Posed, poseSheet, solutionOf } from './marking.ts';
import type { Sheet } from './sheet.ts';

/** The shape of a picture on an upright page. */
const ASPECT = 2;

export interface PrintedQuestion extends Pick<Posed, 'prompt' | 'facts' | 'rules' | 'key'> {
  /** A graph that would be too small to read has no figure, and is printed as a list. */
  pictures: { graph: Graph; figure: Figure | null }[];
  solution: string[] | null;
}

/** One copy of the sheet for each student. */
export async function paperCopies(sheet: Sheet, students: string[], withSolutions: boolean, run: RunOptions) {
  const copies: { student: string; questions: PrintedQuestion[] }[] = [];
  for (const student of students) {
    run.onShare?.(copies.length / students.length);
    const questions: PrintedQuestion[] = [];
    for (const posed of await poseSheet(sheet, student, run)) {
      const { prompt, facts, rules, key, world, graphs } = posed;
      const pictures = (world ? [world, ...graphs] : graphs).map((graph) => ({
        graph,
        figure: bulkOf(graph) === 'readable' ? layOut(graph, ASPECT) : null,
      }));
      const solution = withSolutions ? (await ofQuestion(questions.length, solutionOf(posed, run))).lines : null;
      questions.push({ prompt, facts, rules, key, pictures, solution });
    }
    copies.push({ student, questions });
  }
  return copies;
}
