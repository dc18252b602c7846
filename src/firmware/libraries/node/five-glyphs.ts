/** The glyphs that johnny-five's `useChar` knows. */

/** A name, and a digit in base 32 for each row of dots. */
const GLYPHS = `
  0:errrrre0 1:26e66660 2:er36cov0 3:er3e3re0 4:37frv330 5:vou33re0 6:erourre0 7:v36cccc0
  8:errerre0 9:errf3re0 10:nllln0v0 11:aaaaa0v0 12:nhnkn0v0 13:nhjhn0v0 14:llnhh0v0 15:nknhn0v0
  16:nknln0v0 17:nhiii0v0 18:nlnln0v0 19:nlnhn0v0 circle:0ehhhe00 cdot:0ehlhe00 donut:0evrve00
  ball:0evvve00 square:0vhhhv00 sdot:0vhlhv00 fbox:0vvvvv00 sbox:00eae000 sfbox:00eee000
  bigpointerright:8ca9ac80 bigpointerleft:26aia620 arrowright:8ca9ac80 arrowleft:26aia620
  ascprogress1:gggggggg ascprogress2:oooooooo ascprogress3:ssssssss ascprogress4:uuuuuuuu
  fullprogress:vvvvvvvv descprogress1:11111111 descprogress2:33333333 descprogress3:77777777
  descprogress4:ffffffff ascchart1:v0000000 ascchart2:vv000000 ascchart3:vvv00000
  ascchart4:vvvv0000 ascchart5:vvvvv000 ascchart6:vvvvvv00 ascchart7:vvvvvvv0 descchart1:0000000v
  descchart2:000000vv descchart3:00000vvv descchart4:0000vvvv descchart5:000vvvvv
  descchart6:00vvvvvv descchart7:0vvvvvvv borderleft1:11111111 borderleft2:32222223
  borderleft3:74444447 borderleft4:f888888f borderleft5:vggggggv bordertopbottom5:v000000v
  borderright1:gggggggg borderright2:o888888o borderright3:s444444s borderright4:u222222u
  borderright5:v111111v box1:33300000 box2:ooo00000 box3:rrr00000 box4:00003330 box5:33303330
  box6:ooo03330 box7:rrr03330 box8:0000ooo0 box9:3330ooo0 box10:ooo0ooo0 box11:rrr0ooo0
  box12:0000rrr0 box13:3330rrr0 box14:ooo0rrr0 box15:rrr0rrr0 euro:34u8u870 cent:00ehgle8
  speaker:13fff310 sound:8g0o0g80 x:0re4er00 target:0ahlha00 pointerright:08cec800
  pointerup:004ev000 pointerleft:026e6200 pointerdown:00ve4000 arrowne:0f359g00 arrownw:0uoki100
  arrowsw:01ikou00 arrowse:0g953f00 dice1:00040000 dice2:0g000100 dice3:0g040100 dice4:0h000h00
  dice5:0h040h00 dice6:0h0h0h00 bell:4eeev040 smile:0a0he000 note:232euc00 clock:0elnhe00
  heart:0avvve40 duck:0ctff600 check:013ms800 retarrow:1159v840 runninga:665ek4ah
  runningb:664ee4aa
`;

export function predefinedGlyph(name: string): number[] | undefined {
  const digits = GLYPHS.split(/\s+/)
    .find((entry) => entry.startsWith(`${name}:`))
    ?.slice(name.length + 1);
  return digits === undefined ? undefined : Array.from(digits, (digit) => parseInt(digit, 32));
}
