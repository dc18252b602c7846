import { type NumberType, numberType } from '../machine/values';

/** The microcontroller, as far as C's types and the Arduino core tell one from another. */
export interface Target {
  readonly board: 'avr' | 'esp32' | 'esp8266' | 'arm';
  readonly isArduino: boolean;
  readonly char: NumberType;
  /** What `F()` points at: a `char` that overloads can tell from others. */
  readonly flashChar: NumberType;
  readonly int: NumberType;
  readonly unsigned: NumberType;
  readonly double: NumberType;
}

const INTEGERS = new Map<number, NumberType>();

/** The same object for the same type. */
export function integerType(bits: number, signed: boolean): NumberType {
  const key = signed ? -bits : bits;
  let type = INTEGERS.get(key);
  if (!type) INTEGERS.set(key, (type = numberType('integer', bits, signed)));
  return type;
}

export const BYTE = integerType(8, false);
export const LONG = integerType(32, true);
export const UNSIGNED_LONG = integerType(32, false);
export const FLOAT = numberType('float', 32);
const WIDE_FLOAT = numberType('float', 64);

/** Headers that only one family has. An Uno's own `SPI.h` or `WiFi101.h` say nothing. */
const BOARD_HEADERS: readonly (readonly [Target['board'], RegExp])[] = [
  ['esp8266', /^(?:ESP8266\w*|ESPAsyncTCP|BlynkSimpleEsp8266|FirebaseESP8266|user_interface)\.h/i],
  [
    'esp32',
    /^(?:esp_\w+|ESP32\w*|\w+Esp32|WiFi|WebServer|HTTPClient|Preferences|SPIFFS|BluetoothSerial|BLEDevice|(?:freertos|driver|soc)\/\w+)\.h/i,
  ],
  [
    'arm',
    /^(?:stm32\w*|mbed|pico\/\w+|hardware\/\w+|LPC\w+|sam\w*|wiringPi\w*|tm4c\w*|nrf\w*)\.h/i,
  ],
];

export function targetFor(
  headers: readonly string[],
  { isArduino, intBits }: { readonly isArduino: boolean; readonly intBits: 16 | 32 | undefined },
): Target {
  const named = BOARD_HEADERS.find(([, pattern]) => headers.some((name) => pattern.test(name)));
  const board = intBits === 16 ? 'avr' : (named?.[0] ?? (intBits === 32 ? 'arm' : 'avr'));
  const isAvr = board === 'avr';
  return {
    board,
    isArduino,
    char: numberType('char', 8, isAvr),
    flashChar: numberType('char', 8, isAvr),
    int: integerType(isAvr ? 16 : 32, true),
    unsigned: integerType(isAvr ? 16 : 32, false),
    double: isAvr ? FLOAT : WIDE_FLOAT,
  };
}
