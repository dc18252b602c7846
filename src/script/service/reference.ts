/** What the language's words mean, for someone who has not read the datasheet. */

export interface KeywordHelp {
  readonly summary: string;
  /** What completion inserts, if more than the keyword. A trailing space asks for the next word. */
  readonly snippet?: string;
}

const BLANK_ROWS = '\t.....\n'.repeat(8);

/** In the order in which a script usually needs them. */
export const KEYWORD_HELP: ReadonlyMap<string, KeywordHelp> = new Map(
  Object.entries({
    module: {
      summary: 'Names the display, and how it is wired. It comes first.',
      snippet: 'module ',
    },
    init: {
      summary: 'Wakes the controller as the datasheet says, and leaves the display on and clear.',
    },
    print: {
      summary: 'Writes text at the cursor. It does not wrap to the next row.',
      snippet: 'print "$1"',
    },
    goto: {
      summary: 'Moves the cursor to a cell. Columns and rows count from 0.',
      snippet: 'goto ',
    },
    clear: {
      summary: 'Blanks the display, undoes any shift and moves the cursor to the first cell.',
    },
    glyph: {
      summary: 'Declares a custom character, to print as {name}.',
      snippet: `glyph \${1:name} {\n${BLANK_ROWS}}`,
    },
    load: {
      summary: 'Writes a glyph into one of the eight CG RAM slots. print does this by itself.',
      snippet: 'load ',
    },
    wait: { summary: 'Lets time pass, or waits until the controller is ready.', snippet: 'wait ' },
    repeat: { summary: 'Runs a block several times.', snippet: 'repeat ${1:10} {\n\t$0\n}' },
    display: {
      summary: 'Turns the display, the underline cursor and the blinking block on or off.',
      snippet: 'display ',
    },
    shift: {
      summary: 'Moves the cursor, or slides every row, by a cell. Nothing is rewritten.',
      snippet: 'shift ',
    },
    home: { summary: 'Undoes any shift and moves the cursor to the first cell. The text stays.' },
    expect: {
      summary: 'Checks the display, and fails the script if it differs.',
      snippet: 'expect ',
    },
    entry: {
      summary:
        'Sets which way the cursor moves after each character, and whether the display follows.',
      snippet: 'entry ',
    },
    function: {
      summary: 'Tells the controller the bus width, the number of lines and the font.',
      snippet: 'function ',
    },
    write: {
      summary: 'Writes bytes at the counter: character codes in DD RAM, rows of dots in CG RAM.',
      snippet: 'write ${1:0x41}',
    },
    ddram: {
      summary: 'Points the counter into DD RAM, the memory of what each cell shows.',
      snippet: 'ddram ',
    },
    cgram: {
      summary: "Points the counter into CG RAM, the memory of the glyphs' dots.",
      snippet: 'cgram ',
    },
    read: { summary: 'Reads bytes at the counter. Set an address first.' },
    status: { summary: 'Reads the busy flag (bit 7) and the counter, without waiting.' },
    cmd: { summary: 'Sends instructions as raw bytes.', snippet: 'cmd ' },
    nibble: {
      summary: 'Strobes four bits, as the first steps of a 4-bit initialisation do.',
      snippet: 'nibble ',
    },
    i2c: {
      summary: 'Makes one I²C write of these bytes, after the address.',
      snippet: 'i2c ${1:0x00}',
    },
    select: {
      summary: "Chooses which of a 40x4's two controllers gets what follows.",
      snippet: 'select ',
    },
    pace: {
      summary: 'Sets how the host waits for the controller between bytes.',
      snippet: 'pace ',
    },
  }),
);

/** By keyword and word. */
export const WORD_HELP: Readonly<Record<string, string>> = {
  'display on': 'show the text',
  'display off': 'hide the text, but keep it',
  'display cursor': 'underline the cell at the cursor',
  'display blink': 'blink a block at the cursor',
  'shift cursor': 'move only the cursor',
  'shift display': 'slide every row',
  'entry increment': 'left to right',
  'entry decrement': 'right to left',
  'entry shift': 'slide the display with each character',
  'function 8bit': 'a byte is one strobe',
  'function 4bit': 'a byte is two strobes',
  'function 1line': 'one line of 80 cells',
  'function 2line': 'two lines of 40, as most modules need',
  'function 5x8': 'the usual font',
  'function 5x10': 'the tall font, on one line only',
  'nibble cmd': 'with RS low',
  'nibble data': 'with RS high',
  'select e1': 'rows 0 and 1',
  'select e2': 'rows 2 and 3',
  'select both': 'write to both at once',
  'pace auto': 'wait for the controller before each strobe',
  'pace manual': 'never wait',
  'wait ready': 'poll the busy flag',
  'expect row': "a row's text",
  'expect cursor': 'where the cursor is',
  'expect display': 'whether the display is on',
  'expect read': 'what the latest read returned',
  'module bus': 'how it is wired',
  'module rom': 'its character set',
  'module controller': 'its controller chip',
  'module fosc': "its controller's clock",
  'module look': 'its colours',
};

/** Names by which to find a ROM's characters that are on no keyboard. */
export const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  '°': 'degree', ﾟ: 'degree', '→': 'right arrow', '←': 'left arrow', '↑': 'up arrow', '↓': 'down arrow',
  '█': 'full block', Ω: 'ohm omega', μ: 'micro', µ: 'micro', π: 'pi', Σ: 'sum sigma', '√': 'square root',
  '∞': 'infinity', '÷': 'divide', '×': 'times', '±': 'plus minus', '¥': 'yen', '£': 'pound', '¢': 'cent',
  α: 'alpha', β: 'beta', ε: 'epsilon', θ: 'theta', σ: 'sigma', ρ: 'rho', '♥': 'heart', '♪': 'note',
  '🔔': 'bell', '･': 'middle dot', '·': 'middle dot', '²': 'squared', '³': 'cubed',
}; // prettier-ignore

export const SNIPPETS: readonly (readonly [label: string, summary: string, snippet: string])[] = [
  [
    'hello',
    'A whole first script',
    'module ${1:16x2}\ninit\nprint "${2:Hello}"\ngoto 0, 1\nprint "${3:world}"\n',
  ],
  [
    'marquee',
    'Scroll a long text across the glass',
    'print "${1:A message that is wider than the glass}"\nrepeat ${2:40} {\n\twait ${3:300ms}\n\tshift display left\n}\n',
  ],
  [
    'wake-4bit',
    'What init does on a 4-bit bus, by hand',
    'wait 40ms\nnibble cmd 3\nwait 4.1ms\nnibble cmd 3\nwait 100us\nnibble cmd 3\nnibble cmd 2\nfunction 4bit 2line\ndisplay off\nclear\nentry increment\ndisplay on\n',
  ],
];
