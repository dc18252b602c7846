/** The instructions that plain C drivers name in their headers, for when the header is not at hand. */

const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    // Peter Fleury's. The first six are numbers of bits.
    LCD_CLR: 0,
    LCD_HOME: 1,
    LCD_ENTRY_MODE: 2,
    LCD_ON: 3,
    LCD_CGRAM: 6,
    LCD_DDRAM: 7,
    LCD_ENTRY_DEC: 0x04,
    LCD_ENTRY_DEC_SHIFT: 0x05,
    LCD_ENTRY_INC_: 0x06,
    LCD_ENTRY_INC_SHIFT: 0x07,
    LCD_DISP_OFF: 0x08,
    LCD_DISP_ON: 0x0c,
    LCD_DISP_ON_BLINK: 0x0d,
    LCD_DISP_ON_CURSOR: 0x0e,
    LCD_DISP_ON_CURSOR_BLINK: 0x0f,
    LCD_MOVE_CURSOR_LEFT: 0x10,
    LCD_MOVE_CURSOR_RIGHT: 0x14,
    LCD_MOVE_DISP_LEFT: 0x18,
    LCD_MOVE_DISP_RIGHT: 0x1c,
    // mikroC's.
    _LCD_CLEAR: 0x01,
    _LCD_RETURN_HOME: 0x02,
    _LCD_TURN_OFF: 0x08,
    _LCD_TURN_ON: 0x0c,
    _LCD_CURSOR_OFF: 0x0c,
    _LCD_UNDERLINE_ON: 0x0e,
    _LCD_BLINK_CURSOR_ON: 0x0f,
    _LCD_MOVE_CURSOR_LEFT: 0x10,
    _LCD_MOVE_CURSOR_RIGHT: 0x14,
    _LCD_SHIFT_LEFT: 0x18,
    _LCD_SHIFT_RIGHT: 0x1c,
    _LCD_FIRST_ROW: 0x80,
    _LCD_SECOND_ROW: 0xc0,
    _LCD_THIRD_ROW: 0x94,
    _LCD_FOURTH_ROW: 0xd4,
  }),
);

/** Older mikroC spells its constants without the first underscore. */
export function driverConstant(name: string): number | undefined {
  return CONSTANTS.get(name) ?? CONSTANTS.get(`_${name}`);
}
