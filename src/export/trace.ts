/** Runs a script with the real interpreter, and notes what each statement sends. */

import { enableOf } from '../core/bus/events';
import type { Register } from '../core/controller/controller';
import { FUNCTION, OPCODE, opcodeOf } from '../core/controller/instructions';
import { isGlyphCode, NORMAL_FONT } from '../core/controller/memory';
import { isSlotWritten } from '../core/controller/state';
import { Diagnostics } from '../core/diagnostics';
import { Driver } from '../core/driver';
import { Emulator } from '../core/emulator';
import type { Span } from '../core/source';
import type { Task } from '../core/task';
import { FirstRuns } from '../core/timeline/first-runs';
import { GlyphSlots } from '../script/run/glyph-slots';
import { Interpreter } from '../script/run/interpreter';
import type { ScriptRun } from '../script/run-script';
import type { GlyphDeclaration, Statement } from '../script/syntax/tree';
import {
  type Cell,
  type Execution,
  type Registers,
  registersOf,
  type Step,
  type Trace,
} from './steps';
import { WrittenGlyphs } from './written-glyphs';

export type Refuse = (span: Span, message: string) => void;

const NO_INIT = 'Exported code starts by initialising the display. Put init before this.';
const WAKE_UP = 'Exported code sets the bus width itself. Use init in place of the wake-up.';
const LOST_BYTE =
  'The controller loses or splits a byte here, and exported code would not. Mend the warning first.';

/** The script must have run with no error. */
export function* traceScript(run: ScriptRun, refuse: Refuse): Task<Trace> {
  return yield* new Tracer(run, refuse).trace();
}

class Tracer {
  private readonly diagnostics = new Diagnostics();
  private readonly emulator: Emulator;
  private readonly interpreter: Interpreter;
  private readonly heights = new Map<GlyphDeclaration, number>();
  private readonly writtenGlyphs = new WrittenGlyphs();
  private statement: Statement | undefined;
  private steps: Step[] = [];
  /** The steps of the first initialisation, which glyphs join if their slot is fresh. */
  private opening: Step[] | undefined;
  /** Set while the bytes that pass are those of a larger step. */
  private isInsideStep = false;
  private hasRefusedUninitialised = false;

  constructor(
    private readonly run: ScriptRun,
    private readonly refuse: Refuse,
  ) {
    const { script, setup } = run;
    const { diagnostics } = this;
    const emulator = (this.emulator = new Emulator(setup, diagnostics));
    const onSend = this.send.bind(this);
    const onLoad = this.load.bind(this);
    const driver = new (class extends Driver {
      override send(register: Register, byte: number): void {
        onSend(register, byte, this.enables, () => {
          super.send(register, byte);
        });
      }
    })(emulator);
    const slots = new (class extends GlyphSlots {
      override load(glyph: GlyphDeclaration, slot: number): void {
        onLoad({ kind: 'load', glyph, slot, font: this.font, controller: 0 }, () => {
          super.load(glyph, slot);
        });
      }
    })(driver, emulator.states);
    const reads = { bytes: [], latestStart: undefined };
    const firstRuns = new FirstRuns();
    const bench = { script, setup, diagnostics, emulator, driver, slots, reads, firstRuns };
    this.interpreter = new Interpreter(bench, Infinity);
  }

  *trace(): Task<Trace> {
    const executions = yield* this.block(this.run.script.statements);
    this.refuseLostBytes();
    return { executions, final: this.registers(), heights: this.heights };
  }

  private *block(statements: readonly Statement[]): Task<Execution[]> {
    const executions: Execution[] = [];
    for (const statement of statements) {
      if (statement.kind === 'repeat') {
        const passes: Execution[][] = [];
        const times = statement.body.length > 0 ? statement.times : 1;
        while (passes.length < times) passes.push(yield* this.block(statement.body));
        executions.push({ statement, passes });
      } else executions.push(yield* this.execute(statement));
    }
    return executions;
  }

  private *execute(statement: Statement): Task<Execution> {
    const steps: Step[] = (this.steps = []);
    this.statement = statement;
    this.isInsideStep = statement.kind === 'init';
    yield* this.interpreter.run([statement]);
    if (statement.kind === 'init') this.initialised();
    if (statement.kind === 'send') {
      const named = steps.flatMap((step) => this.writtenGlyphs.asLoads(step, statement));
      for (const step of named) if (step.kind === 'load') this.noteHeight(step);
      return { statement, steps: named };
    }
    if (statement.kind !== 'wait') return { statement, steps };
    const { duration } = statement;
    return { statement, steps: [{ kind: 'wait', duration, registers: this.registers() }] };
  }

  private initialised(): void {
    this.registers().forEach((after, controller) => {
      this.steps.push({ kind: 'init', controller, after });
    });
    this.opening ??= this.steps;
  }

  private send(register: Register, byte: number, enables: number, transmit: () => void): void {
    if (this.isInsideStep) {
      transmit();
      return;
    }
    const isFunctionSet = register === 'instruction' && opcodeOf(byte) === OPCODE.functionSet;
    const width = byte & FUNCTION.eightBit ? 8 : 4;
    if (isFunctionSet && width !== this.run.setup.bus.width) this.refuseCurrent(WAKE_UP);
    const earlier = this.registers();
    const wasSetUp = this.emulator.states.map(({ functionSet }) => functionSet);
    transmit();
    this.registers().forEach((after, controller) => {
      const before = earlier[controller];
      if (!before || !(enables & enableOf(controller))) return;
      // A script may initialise by instruction, beginning with a Function Set.
      if (!wasSetUp[controller] && !isFunctionSet) this.refuseUninitialised();
      if (register === 'data') this.addData(byte, controller, before, after);
      else this.steps.push({ kind: 'instruction', controller, byte, before, after });
    });
  }

  private addData(code: number, controller: number, before: Registers, after: Registers): void {
    const cell = this.cellOf(code);
    const latest = this.steps.findLast((step) => step.controller === controller);
    if (latest?.kind === 'data') {
      latest.cells.push(cell);
      latest.after = after;
    } else this.steps.push({ kind: 'data', controller, cells: [cell], before, after });
  }

  private cellOf(code: number): Cell {
    const { origin } = this.emulator;
    if (!('value' in origin)) return { code };
    if (typeof origin.value === 'string')
      return { code, glyph: isGlyphCode(code) ? origin.value : undefined };
    const typed = this.run.text.slice(origin.start, origin.end);
    const { codes, missing, length } = this.run.setup.rom.encodeAt(typed, 0);
    const isOneCharacter = !missing && length === typed.length && codes.length === 1;
    return isOneCharacter && codes[0] === code ? { code, typed } : { code };
  }

  private noteHeight({ glyph, font }: Step & { kind: 'load' }): void {
    this.heights.set(glyph, Math.max(font.rows, this.heights.get(glyph) ?? 0));
  }

  private load(step: Step & { kind: 'load' }, transmit: () => void): void {
    const { states } = this.emulator;
    const { slot, font } = step;
    if (states.some(({ functionSet }) => !functionSet)) this.refuseUninitialised();
    // Nothing has used a fresh slot, so loading it at the start keeps texts and loops in one piece.
    const canGoFirst =
      this.statement?.kind === 'print' &&
      font === NORMAL_FONT &&
      states.every((state) => !isSlotWritten(state, slot));
    const steps = (canGoFirst ? this.opening : undefined) ?? this.steps;
    steps.push(...states.map((_, controller) => ({ ...step, controller })));
    this.noteHeight(step);
    this.isInsideStep = true;
    transmit();
    this.isInsideStep = false;
  }

  private registers(): Registers[] {
    return this.emulator.states.map(registersOf);
  }

  private refuseUninitialised(): void {
    if (!this.hasRefusedUninitialised) this.refuseCurrent(NO_INIT);
    this.hasRefusedUninitialised = true;
  }

  private refuseCurrent(message: string): void {
    if (this.statement) this.refuse(this.statement, message);
  }

  /** The first is enough, since the rest may follow from it. It counts even if it is silenced. */
  private refuseLostBytes(): void {
    const lost = this.diagnostics
      .inSourceOrder()
      .find(({ code }) => code === 'busy' || code === 'half-byte');
    if (lost) this.refuse(lost, LOST_BYTE);
  }
}
