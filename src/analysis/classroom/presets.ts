export interface Preset {
  name: string;
  a: string;
  b: string;
}

const ENDS_IN_AB = 'start p\naccept r\np a,b p\np a q\nq b r';
const HAS_A = 'start x\naccept y\nx b x\nx a y\ny a,b y';

export const PRESETS: Preset[] = [
  { name: 'Ends in ab ⊆ has an a', a: ENDS_IN_AB, b: HAS_A },
  { name: 'Has an a ⊈ ends in ab', a: HAS_A, b: ENDS_IN_AB },
  {
    name: 'With ε-moves: a*b* ⊈ a* or b*',
    a: 'start p\naccept q\np a p\np ε q\nq b q',
    b: 'start x\naccept y z\nx ε y\nx ε z\ny a y\nz b z',
  },
  {
    name: 'Equal, though B guesses early',
    a: 'start p\naccept r\np a q\nq b,c r',
    b: 'start w\naccept z\nw a x\nw a y\nx b z\ny c z',
  },
];
