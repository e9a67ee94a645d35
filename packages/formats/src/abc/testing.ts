/** A tune with most of what ABC can say. For tests. */
export const SAMPLE = String.raw`X:1
T:Caf\'e by the Gate
C:Trad.
M:3/4
L:1/8
Q:"Gently" 1/4=90
%%score [1 (2 3)]
V:1 name="Tenor" clef=treble-8
V:2 name="Clarinets" transpose=-2
V:3
K:E dor
V:1
|:"Em"!p!(E>F) {/a}G2 (3ABc|1 ^d6-|d2 z4:|2 [EG]5 z|]
w:Wait_ by the o-pen gate, love
V:2
|:!<(!.B2 ~c2 !<)!Td2 & G6|1 Z2:|2 [K:G]He6|]
V:3
|:E6|1 F6|x6:|2 E6|]
`;
