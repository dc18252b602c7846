/** Time and pins: the Arduino core's, and the delays of the usual C toolchains. */

import { MICROSECOND, MILLISECOND, type Nanoseconds } from '../../../core/time';
import type { Call } from '../../machine/call';
import type { Body } from '../../machine/natives';
import { askedBy } from '../../machine/unknowns';
import type { NumberType, Value } from '../../machine/values';
import { numberAs, wrap } from '../arithmetic';
import { targetOf } from '../language';
import { UNSIGNED_LONG } from '../target';

const A0 = 14;
const [OUTPUT, INPUT_PULLUP] = [1, 2];
/** On an Uno. */
const [PIN_TIME, CONVERSION_TIME] = [3.5 * MICROSECOND, 112 * MICROSECOND];

export const BOARD_CONSTANTS: Readonly<Record<string, number>> = {
  'LOW INPUT LSBFIRST NULL nullptr FALSE NO_KEY HAL_OK GPIO_PIN_RESET': 0,
  'HIGH MSBFIRST CHANGE TRUE GPIO_PIN_SET portTICK_PERIOD_MS portTICK_RATE_MS': 1,
  OUTPUT,
  INPUT_PULLUP,
  'FALLING BIN': 2,
  'RISING INPUT_PULLDOWN': 3,
  OCT: 8,
  DEC: 10,
  HEX: 16,
  LED_BUILTIN: 13,
  'UINT8_MAX UCHAR_MAX': 255,
  INT8_MAX: 127,
  INT8_MIN: -128,
  'INT16_MAX SHRT_MAX': 32767,
  'INT16_MIN SHRT_MIN': -32768,
  'UINT16_MAX USHRT_MAX': 65535,
  ...Object.fromEntries(Array.from({ length: 16 }, (_, channel) => [`A${channel}`, A0 + channel])),
};

interface Pin {
  isOutput: boolean;
  /** What is driven, or for an input whether it is pulled up. */
  level: number;
}

const allPins = (): Map<string, Pin> => new Map();

function pinName(call: Call, isAnalog = false): string {
  const value = call.value(0);
  if (value.kind === 'unknown') return value.name;
  const pin = call.number(0);
  const hasChannels = targetOf(call).board === 'avr' || pin === A0;
  const channel = isAnalog && pin < A0 ? pin : pin - A0;
  return hasChannels && channel >= 0 && channel < (isAnalog ? 16 : 6) ? `A${channel}` : String(pin);
}

function pinOf(call: Call): Pin {
  const [pins, name] = [call.machine.once(allPins), pinName(call)];
  const pin = pins.get(name) ?? { isOutput: false, level: 0 };
  pins.set(name, pin);
  call.machine.bench.wait(PIN_TIME);
  return pin;
}

/** A reading of this type, which is an input. */
export function sense(
  call: Call,
  name: string,
  type: NumberType,
  usual: number,
  args?: string,
): Value {
  const answer = call.machine.inputs.read(askedBy(call, name, args), String(usual));
  return answer.kind === 'number' ? numberAs(type, answer.value, answer.taint) : answer;
}

function delay(unit: Nanoseconds, type?: NumberType): Body {
  return (call) => {
    call.machine.sleep((type ? wrap(call.number(0), type) : call.number(0)) * unit);
  };
}

function clock(tick: Nanoseconds, unit: Nanoseconds): Body {
  return ({ machine }) => numberAs(UNSIGNED_LONG, (machine.readClock(tick) * tick) / unit);
}

export const BOARD: Readonly<Record<string, Body>> = {
  'delay osDelay vTaskDelay': delay(MILLISECOND, UNSIGNED_LONG),
  // It counts whole ticks and adds one, and common LCD drivers work only because of that.
  HAL_Delay(call) {
    const ticks = wrap(call.number(0), UNSIGNED_LONG) + 1;
    call.machine.sleep(ticks * MILLISECOND - (call.machine.bench.now % MILLISECOND));
  },
  '_delay_ms __delay_ms delay_ms Delay_ms Delay_Ms sleep_ms': delay(MILLISECOND),
  'delayMicroseconds _delay_us __delay_us delay_us Delay_us lcd_delay_us sleep_us usleep ets_delay_us':
    delay(MICROSECOND),
  'millis HAL_GetTick xTaskGetTickCount': clock(MILLISECOND, MILLISECOND),
  micros: clock(4 * MICROSECOND, MICROSECOND),
  pdMS_TO_TICKS: (call) => call.value(0),
  pinMode(call) {
    const [pin, mode] = [pinOf(call), call.number(1)];
    pin.isOutput = mode === OUTPUT;
    if (!pin.isOutput) pin.level = Number(mode === INPUT_PULLUP);
  },
  digitalWrite(call) {
    pinOf(call).level = Number(call.flag(1));
  },
  digitalRead(call) {
    const { isOutput, level } = pinOf(call);
    return isOutput ? level : sense(call, 'digitalRead', targetOf(call).int, level, pinName(call));
  },
  analogRead(call) {
    call.machine.bench.wait(CONVERSION_TIME);
    return sense(call, 'analogRead', targetOf(call).int, 0, pinName(call, true));
  },
  pulseIn: (call) => sense(call, 'pulseIn', UNSIGNED_LONG, 0),
  exit: ({ machine }) => machine.stop('The program exits here.'),
};
