import type { Caption, Figure } from '../../analysis/classroom/figure.ts';
import type { Graph } from '../../analysis/classroom/graph.ts';
import { valueAt } from '../../collections/caches.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import type { Point } from '../../plan/plan.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { short } from '../markup.ts';

const PREAMBLE = String.raw`\documentclass[tikz, border=4pt]{standalone}
\usepackage{iftex}
\usetikzlibrary{arrows.meta}
% \glyph{code}{character}: LuaLaTeX and XeLaTeX print the character, if the font has it. pdfLaTeX prints its code.
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand\glyph[2]{{\tiny[#1]}}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{DejaVu Sans Condensed}{\setsansfont{DejaVu Sans Condensed}[Ligatures=TeXOff]}{}
  \newcommand\glyph[2]{\iffontchar\font"#1 #2\else{\tiny[#1]}\fi}
\fi
\begin{document}`;

const SPELLINGS = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '"': '\\textquotedbl{}',
    ε: '$\\varepsilon$',
    '−': '$-$',
    '→': '$\\rightarrow$',
    '←': '$\\leftarrow$',
    '…': '\\dots{}',
    '–': '\\textendash{}',
    '’': "{'}",
  }),
);

function spelt(character: string): string {
  if (SPELLINGS.has(character)) return valueAt(SPELLINGS, character);
  if (/[#$%&_{}]/.test(character)) return `\\${character}`;
  // Braces keep these from forming ligatures, or from being read as the options of a line break.
  if (/[-<>'`,[\]*]/.test(character)) return `{${character}}`;
  if (/[ -~°À-ÿĆćČ-đĘ-ěĞğĄąıİĽľŁ-ńŇňŐ-œŘ-śŞ-ťŮ-űŸ-ž]/.test(character)) return character;
  if (/[\p{Cc}\p{Cs}]/u.test(character)) return ' ';
  return `\\glyph{${character.codePointAt(0)!.toString(16).toUpperCase()}}{${character}}`;
}

/** TeX does no bidirectional layout, and would print an isolate as a missing character. */
const words = ({ lines }: Caption) =>
  lines.map((line) => [...withoutIsolates(line).normalize('NFC')].map(spelt).join('')).join('\\\\');

const POINTS_PER_PIXEL = 0.6;
/** TeX measures nothing beyond 16,383 points. */
const MOST_POINTS = 15_000;
const LINK_STYLES = { discriminate: '', conflate: '->, dashed' };

/** A whole LaTeX document, laid out as on screen. */
export function writeTikz({ nodes }: Graph, figure: Figure): string {
  const { box, links, entry } = figure;
  const unit = Math.min(POINTS_PER_PIXEL, MOST_POINTS / Math.max(widthOf(box), heightOf(box)));
  const at = ({ x, y }: Point) => `(${short((x - box.minX) * unit)},${short((box.maxY - y) * unit)})`;
  const path = (curve: Point[]) =>
    curve.map((point, index) => `${index ? [' .. ', ' .. controls ', ' and '][index % 3] : ''}${at(point)}`).join('');
  const lines = [
    ...(entry ? [`\\draw[->] ${path(entry)};`] : []),
    ...links.map(({ curve, kind }) => `\\draw[${kind ? LINK_STYLES[kind] : '->'}] ${path(curve)};`),
    ...links.map(({ caption }) => `\\node[symbol] at ${at(caption.at)} {${words(caption)}};`),
    ...figure.nodes.map((node, index) => {
      const size = `minimum width=${short(node.width * unit)}pt, minimum height=${short(node.height * unit)}pt`;
      return `\\node[state${nodes[index]!.accepting ? ', double' : ''}, ${size}] at ${at(node.at)} {${words(node)}};`;
    }),
  ];
  return String.raw`${PREAMBLE}
\begin{tikzpicture}[x=1pt, y=1pt, >=Stealth, align=center, double distance=1.5pt,
  state/.style={draw, fill=white, rounded corners=10pt, inner sep=1pt, font=\sffamily},
  symbol/.style={fill=white, inner sep=1pt, font=\sffamily\footnotesize}]
${lines.map((line) => `  ${line}`).join('\n')}
\end{tikzpicture}
\end{document}
`;
}
