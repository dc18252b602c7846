import type { Sources } from '../../../core/sources';
import { baseName } from '../../project/paths';
import type { Target } from '../target';
import type { Token } from './lexer';

/** Words that say where or how something is kept, which is all one to us. */
const SILENT =
  `PROGMEM volatile register inline __inline __inline__ __forceinline __restrict restrict
  explicit mutable noexcept IRAM_ATTR ICACHE_RAM_ATTR ICACHE_FLASH_ATTR RTC_DATA_ATTR DRAM_ATTR
  EEMEM __flash __IO __weak __code __xdata __attribute__(x) __interrupt(...) static_assert(...)
  _Pragma(x) __CONFIG(x) __asm(...) __asm__(...) __volatile__ asm(...) ATOMIC_BLOCK(x)`.split(
    /\s+/,
  );

/** The real ones would make each run differ, so these stand in, and count as guesses. */
export const BUILD_DATE = '"Jan  1 2000"';
export const BUILD_TIME = '"00:00:00"';

const COMMON = [
  ...SILENT,
  '__cplusplus 201103L',
  '__GNUC__ 7',
  'CHAR_BIT 8',
  'INT_MIN (-INT_MAX - 1)',
  'UINT_MAX (INT_MAX * 2U + 1)',
  'RAND_MAX INT_MAX',
  ...['LONG', 'INT32'].flatMap((name) => [
    `${name}_MAX 2147483647L`,
    `${name}_MIN (-2147483647L - 1)`,
    `U${name}_MAX 4294967295UL`,
  ]),
  'FLT_MAX 3.40282347e+38F',
  'constexpr const',

  'and &&',
  'or ||',
  'not !',
  'xor ^',
  'bitand &',
  'bitor |',
  'not_eq !=',
  'F(text) ((const __FlashStringHelper *)(text))',
  'FPSTR(text) ((const __FlashStringHelper *)(text))',
  'PSTR(text) (text)',
  'PGM_P const char *',
  'ISR(vector, ...) void vector##_handler()',
  '_BV(n) (1 << (n))',
  'bit(n) (1UL << (n))',
  'bitRead(value, n) (((value) >> (n)) & 1)',
  'bitSet(value, n) ((value) |= 1UL << (n))',
  'bitClear(value, n) ((value) &= ~(1UL << (n)))',
  'bitToggle(value, n) ((value) ^= 1UL << (n))',
  'bitWrite(value, n, on) ((on) ? bitSet(value, n) : bitClear(value, n))',
  'bit_is_set(port, n) ((port) & _BV(n))',
  'bit_is_clear(port, n) (!((port) & _BV(n)))',
  'lowByte(value) ((uint8_t)((value) & 0xFF))',
  'highByte(value) ((uint8_t)((value) >> 8))',
  'va_start(list, last) (list = __arguments)',
  'va_arg(list, type) ((type)*list++)',
  'va_end(list)',
  `__DATE__ ${BUILD_DATE}`,
  `__TIME__ ${BUILD_TIME}`,
];

const ARDUINO = ['ARDUINO 10819'];

const BOARDS: Readonly<Record<Target['board'], readonly string[]>> = {
  avr: ['__AVR__ 1', 'ARDUINO_ARCH_AVR 1', '__AVR_ATmega328P__ 1', 'ARDUINO_AVR_UNO 1'],
  esp32: ['ESP32 1', 'ARDUINO_ARCH_ESP32 1'],
  esp8266: ['ESP8266 1', 'ARDUINO_ARCH_ESP8266 1'],
  arm: ['__arm__ 1'],
};

/** What the compiler, its C library and the Arduino core define, as the text after `#define`. */
export function predefinedFor(
  { board, isArduino, int }: Target,
  sources: Sources,
): (name: string, place: Token) => string | undefined {
  const clock = isArduino ? [`F_CPU ${board === 'avr' ? 16 : 80}000000UL`] : [];
  const lines = [
    `INT_MAX ${2 ** (int.bits - 1) - 1}`,
    ...COMMON,
    ...BOARDS[board],
    ...(isArduino ? ARDUINO : []),
    ...clock,
  ];
  const byName = new Map(lines.map((line) => [/\w+/.exec(line)?.[0], line]));
  return (name, place) => {
    if (name === '__LINE__') return `${name} ${sources.locate(place).line + 1}`;
    if (name !== '__FILE__') return byName.get(name);
    return `${name} ${JSON.stringify(baseName(sources.fileAt(place.start).path))}`;
  };
}
