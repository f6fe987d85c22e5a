// The things on the skyline, as SVG paths in pixels. Each stands on the origin, and no two of its parts overlap.

const disc = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0z`;

const slab = (x: number, top: number, width: number, height: number, r: number) =>
  `M${x - width / 2} ${top + r}q0 ${-r} ${r} ${-r}h${width - 2 * r}q${r} 0 ${r} ${r}v${height - 2 * r}` +
  `q0 ${r} ${-r} ${r}h${2 * r - width}q${-r} 0 ${-r} ${-r}z`;

function cog(y: number, radius: number, teeth: number): string {
  const corners = Array.from({ length: 4 * teeth }, (_, k) => {
    const [angle, reach] = [(Math.PI * k) / (2 * teeth), k % 4 < 2 ? radius : 0.8 * radius];
    return `${(reach * Math.cos(angle)).toFixed(1)} ${(y + reach * Math.sin(angle)).toFixed(1)}`;
  });
  return `M${corners.join('L')}z`;
}

/** A rim of slats between a ring of cars, and a spoke to each car. */
function bigWheel(y: number, radius: number, cars: number): string {
  const at = (reach: number, turn: number) => {
    const angle = (2 * Math.PI * turn) / cars;
    return [Math.round(reach * Math.sin(angle)), Math.round(y + reach * Math.cos(angle))] as const;
  };
  const part = (...corners: (readonly number[])[]) => `M${corners.join('L')}z`;
  const bays = Array.from({ length: cars }, (_, k) => [
    disc(...at(radius, k + 0.5), 21),
    part(at(26, k + 0.3), at(radius - 23, k + 0.46), at(radius - 23, k + 0.54), at(26, k + 0.7)),
    part(at(radius - 5, k - 0.27), at(radius + 5, k - 0.27), at(radius + 5, k + 0.27), at(radius - 5, k + 0.27)),
  ]);
  return bays.flat().join('') + disc(0, y, 22) + part([-60, 0], [-14, y + radius + 8], [14, y + radius + 8], [60, 0]);
}

export const SHAPES = {
  jar: slab(0, -350, 140, 350, 36) + slab(0, -382, 96, 27, 11),
  tallJar: slab(0, -400, 170, 400, 48) + slab(0, -433, 120, 28, 12),
  bottle: 'M-46 0V-400Q-46 -440 -18 -450V-516Q-18 -530 -4 -530H4Q18 -530 18 -516V-450Q46 -440 46 -400V0z',
  teapot:
    'M-100 0V-240Q-150 -250 -176 -352H-146Q-128 -306 -96 -302Q-70 -372 0 -372Q70 -372 94 -312Q170 -340 170 -270' +
    'Q170 -210 110 -180V-204Q146 -230 146 -268Q146 -306 102 -286V0z' +
    disc(0, -392, 17),
  pear: 'M-80 0Q-130 -200 -60 -280Q-44 -390 -6 -390Q-4 -420 10 -436L20 -428Q8 -414 8 -390Q46 -384 60 -280Q130 -200 80 0z',
  tap:
    'M-90 0V-300H-140V-330H-90V-400Q-90 -490 0 -490Q90 -490 90 -400V-370H44V-400Q44 -444 0 -444Q-44 -444 -44 -400V0z' +
    'M67 -350Q92 -310 80 -298Q67 -286 54 -298Q42 -310 67 -350z',
  duck:
    'M-110 0Q-160 -220 -130 -310Q-80 -262 0 -280Q-30 -310 -20 -350Q-4 -396 44 -392Q84 -386 94 -350L134 -344' +
    'Q126 -314 90 -312Q84 -296 74 -284Q150 -230 110 0z',
  pipes:
    'M-120 0V-360Q-120 -430 -50 -430H30V-560H16V-586H92V-560H78V-430Q140 -420 140 -360V0H92V-360Q92 -382 70 -382H-50Q-72 -382 -72 -360V0z',
  soap:
    slab(0, -340, 130, 340, 40) +
    'M-14 -345V-390H-70V-374H-86V-396Q-86 -412 -70 -412H30V-390H14V-345z' +
    disc(-110, -450, 22) +
    disc(-60, -500, 14) +
    disc(-124, -540, 30),
  cupcake:
    'M-70 0L-108 -250H108L70 0zM-110 -256Q-140 -300 -90 -322Q-100 -370 -46 -378Q-40 -414 0 -414Q40 -414 46 -378Q100 -370 90 -322Q140 -300 110 -256z' +
    disc(0, -438, 20),
  whisk:
    slab(0, -300, 32, 300, 12) +
    'M-4 -304Q-100 -470 -40 -520Q0 -548 40 -520Q100 -470 4 -304L2 -330Q80 -470 32 -508Q14 -520 6 -520V-330H-6V-520Q-14 -520 -32 -508Q-80 -470 -2 -330z',
  cake:
    slab(0, -260, 260, 260, 22) + slab(0, -345, 180, 80, 20) + slab(0, -415, 104, 65, 18) + slab(0, -466, 12, 46, 5),
  rollingPin: slab(0, -420, 76, 420, 20) + slab(0, -510, 28, 86, 13),
  loaf: 'M-100 0V-270Q-134 -290 -120 -330Q-100 -372 0 -372Q100 -372 120 -330Q134 -290 100 -270V0z',
  works:
    'M-160 0V-270L-90 -330V-270L-20 -330V-270L50 -330V-270H80L90 -470H134L146 -270H160V0z' +
    disc(120, -504, 22) +
    disc(164, -556, 32),
  lollipop: slab(0, -346, 18, 346, 6) + disc(0, -430, 80),
  cog: slab(0, -256, 44, 256, 8) + cog(-380, 120, 10),
  cane: 'M-50 0V-420Q-50 -500 24 -500Q98 -500 98 -420Q98 -400 79 -400Q60 -400 60 -420Q60 -462 24 -462Q-12 -462 -12 -420V0z',
  knife: 'M-34 0V-370H46V-150Q46 -60 -34 0z' + slab(-14, -530, 42, 155, 16),
  mill:
    'M-60 0V-220Q-26 -290 -50 -360H50Q26 -290 60 -220V0z' +
    'M-40 -366Q-76 -440 0 -446Q76 -440 40 -366z' +
    disc(0, -462, 12),
  bigWheel: bigWheel(-400, 140, 10),
  bigTop: 'M-150 0V-290H150V0z' + 'M-174 -296Q-50 -340 0 -440Q50 -340 174 -296z' + 'M-3 -444V-506L56 -488L4 -470V-444z',
  balloons:
    'M-3 0V-260L-62 -368L-57 -371L-3 -274V-436H3V-274L57 -351L62 -348L3 -260V0z' +
    disc(-72, -410, 40) +
    disc(0, -482, 44) +
    disc(76, -388, 38),
  helterSkelter:
    'M-84 0L-70 -250L62 -300L84 0zM-82 -262L-62 -330L52 -374L76 -320zM-70 -344L-48 -420H48L60 -392z' +
    'M-66 -426Q-20 -460 0 -520Q20 -460 66 -426z' +
    disc(0, -536, 12),
  broccoli:
    'M-34 0V-240L-70 -300Q-140 -290 -136 -356Q-132 -404 -84 -404Q-70 -466 -4 -460Q60 -470 80 -410Q136 -408 138 -354Q138 -292 70 -300L34 -240V0z',
  mould:
    'M-26 0V-236H-170V-258H170V-236H26V0z' +
    'M-140 -264L-122 -340Q-112 -366 -88 -352L-76 -410Q-60 -440 -32 -420Q0 -452 32 -420Q60 -440 76 -410L88 -352' +
    'Q112 -366 122 -340L140 -264z' +
    disc(0, -460, 18),
  milk: 'M-74 0V-370L-40 -440V-470H40V-440L74 -370V0z',
  iceLolly:
    slab(0, -276, 28, 276, 10) + 'M-70 -282V-450Q-70 -520 0 -520Q20 -520 22 -500Q26 -470 52 -474Q54 -446 70 -444V-282z',
  sundae:
    'M-14 0V-230Q-84 -270 -96 -360H96Q84 -270 14 -230V0z' +
    'M-92 -366Q-104 -430 -44 -434Q-40 -490 10 -486Q52 -482 52 -434Q104 -426 92 -366z' +
    disc(6, -508, 16),
  cheese: 'M-140 0V-280L90 -380Q140 -360 140 -330V-312Q108 -308 108 -284Q108 -260 140 -256V0z',
};
