/** Drive voltage and response time against temperature, and straight lines between the points. */

/** How long a dot typically takes to come on and go off. */
export interface Response {
  readonly riseMs: number;
  readonly fallMs: number;
}

interface AtTemperature {
  readonly celsius: number;
}

/** The recommended voltage across the glass: VDD less the contrast pin. */
export interface DrivePoint extends AtTemperature {
  readonly volts: number;
}

export interface ResponsePoint extends AtTemperature, Response {
  readonly basis?: 'derived';
}

interface Table<Point> {
  /** Coldest first. */
  readonly points: readonly [Point, ...Point[]];
  readonly borrowedFrom?: string;
}

export interface Optics {
  readonly drive: Table<DrivePoint>;
  readonly response: Table<ResponsePoint>;
}

export const ROOM_CELSIUS = 25;

type DrivePair = readonly [celsius: number, volts: number];

function drive(first: DrivePair, ...rest: DrivePair[]): Table<DrivePoint> {
  const point = ([celsius, volts]: DrivePair): DrivePoint => ({ celsius, volts });
  return { points: [point(first), ...rest.map(point)] };
}

const SEIKO_COLD: ResponsePoint = { celsius: 0, riseMs: 750, fallMs: 600 };
const SEIKO_WARM: ResponsePoint = { celsius: 21, riseMs: 150, fallMs: 200 };

/** Only Seiko's application notes time the glass in the cold. Others are taken to slow as much. */
function slowingLikeSeiko(riseMs: number, fallMs: number): Table<ResponsePoint> {
  const cold: ResponsePoint = {
    celsius: SEIKO_COLD.celsius,
    riseMs: (riseMs * SEIKO_COLD.riseMs) / SEIKO_WARM.riseMs,
    fallMs: (fallMs * SEIKO_COLD.fallMs) / SEIKO_WARM.fallMs,
    basis: 'derived',
  };
  return { points: [cold, { celsius: ROOM_CELSIUS, riseMs, fallMs }] };
}

export const SEIKO_OPTICS: Optics = {
  drive: drive([0, 5], [25, 4.75], [50, 4.5]),
  response: { points: [SEIKO_COLD, SEIKO_WARM] },
};

/** The figure for 70 °C is not legible. */
export const SEIKO_WIDE_OPTICS: Optics = {
  ...SEIKO_OPTICS,
  drive: drive([-20, 6.2], [0, 5.9], [25, 5.6], [50, 5.4]),
};

export const M4024_OPTICS: Optics = {
  drive: drive([0, 5], [10, 4.9], [25, 4.75], [40, 4.6], [50, 4.5]),
  response: slowingLikeSeiko(60, 150),
};

export const MIDAS_16X4_OPTICS: Optics = {
  drive: drive([25, 6.5]),
  response: slowingLikeSeiko(300, 300),
};

export const UNNUMBERED_24X2_OPTICS: Optics = {
  drive: drive([0, 4.8], [25, 4.5], [50, 4.2]),
  response: slowingLikeSeiko(200, 200),
};

export function borrowedOptics({ drive, response }: Optics, borrowedFrom: string): Optics {
  return { drive: { borrowedFrom, ...drive }, response: { borrowedFrom, ...response } };
}

/** Ordinary STN glass, for modules whose own is not known. */
export const USUAL_OPTICS = borrowedOptics(UNNUMBERED_24X2_OPTICS, '24x2-ks0066');

/** Past either end of the table, that end stands in, and `celsius` says so. */
export function recommendedDrive({ drive }: Optics, celsius: number): DrivePoint {
  const at = interpolator(drive, celsius);
  return { celsius: at((point) => point.celsius), volts: at((point) => point.volts) };
}

export function responseAt({ response }: Optics, celsius: number): Response {
  const at = interpolator(response, celsius);
  return { riseMs: at((point) => point.riseMs), fallMs: at((point) => point.fallMs) };
}

/** Whose tables these are, if not all the module's own. */
export function opticsCaveat({ drive, response }: Optics): string | undefined {
  const lender = drive.borrowedFrom ?? response.borrowedFrom;
  const caveats = [
    lender && `The tables are borrowed from the ${lender}.`,
    response.points.some(({ basis }) => basis) &&
      'The response in the cold is derived from the M1641’s.',
  ];
  return caveats.filter(Boolean).join(' ') || undefined;
}

function interpolator<Point extends AtTemperature>(
  { points }: Table<Point>,
  celsius: number,
): (figure: (point: Point) => number) => number {
  const below = points.findLast((point) => point.celsius <= celsius) ?? points[0];
  const above = points.find((point) => point.celsius >= celsius) ?? below;
  const share = above === below ? 0 : (celsius - below.celsius) / (above.celsius - below.celsius);
  return (figure) =>
    Math.round(100 * (figure(below) + share * (figure(above) - figure(below)))) / 100;
}
