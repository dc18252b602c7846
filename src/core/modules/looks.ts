export type Colour = `#${string}`;

/** The colours of the glass. They are chosen by eye: no datasheet gives them. */
export interface Look {
  readonly id: string;
  readonly background: Colour;
  readonly ink: Colour;
  /** A negative glass lets the backlight through its dots, so without it nothing can be read. */
  readonly polarity: 'positive' | 'negative';
  readonly backlit: boolean;
}

function positive(id: string, background: Colour, ink: Colour): Look {
  return { id, background, ink, polarity: 'positive', backlit: true };
}

function negative(id: string, ink: Colour, background: Colour): Look {
  return { id, background, ink, polarity: 'negative', backlit: true };
}

export const LOOK = {
  yellowGreen: positive('yellow-green', '#a3c922', '#14260a'),
  blue: negative('blue', '#f1f6ff', '#1f4be0'),
  grey: { ...positive('grey', '#a9b2a0', '#1b2326'), backlit: false },
  white: positive('white', '#dfe8ee', '#141a26'),
  green: positive('green', '#4fd162', '#08230f'),
  aqua: positive('aqua', '#72d6cb', '#0b2630'),
  skyBlue: positive('sky-blue', '#62a8ff', '#071336'),
  amber: positive('amber', '#f7b322', '#2b1703'),
  orange: positive('orange', '#f98a2b', '#2b1103'),
  red: positive('red', '#f5503f', '#260505'),
  greenOnBlack: negative('green-on-black', '#3cff6b', '#050b07'),
  whiteOnBlack: negative('white-on-black', '#f2f6ff', '#080a0e'),
  yellowOnBlack: negative('yellow-on-black', '#d3f233', '#090b04'),
  blueOnBlack: negative('blue-on-black', '#4fa3ff', '#04070e'),
  amberOnBlack: negative('amber-on-black', '#ffb629', '#0c0803'),
  orangeOnBlack: negative('orange-on-black', '#ff8629', '#0c0603'),
  redOnBlack: negative('red-on-black', '#ff4538', '#0d0404'),
} as const satisfies Record<string, Look>;

export const LOOKS: readonly Look[] = Object.values(LOOK);
