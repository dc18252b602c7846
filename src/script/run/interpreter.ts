import { E1, E2 } from '../../core/bus/events';
import { LimitError, LIMITS } from '../../core/limits';
import { type Action, originOf } from '../../core/origin';
import type { Task } from '../../core/task';
import type { Repeat, Statement, StatementOf } from '../syntax/tree';
import type { Bench } from './bench';
import { Expectations } from './expectations';
import { Printer } from './printer';
import { encodeText } from './text';

const ENABLES = { e1: E1, e2: E2, both: E1 | E2 } as const;
/** Statements and transfers: a millisecond or two of work. */
const STEPS_BETWEEN_PAUSES = 2048;

/** Executes statements that have been validated. */
export class Interpreter {
  private readonly printer: Printer;
  private readonly expectations: Expectations;
  private statementCount = 0;
  private stepsSincePause = 0;

  /** A block that the offset `end` falls inside is left after its first pass. */
  constructor(
    private readonly bench: Bench,
    private readonly end: number,
  ) {
    this.printer = new Printer(bench);
    this.expectations = new Expectations(bench);
  }

  /** Returns false if a limit cut the run short. */
  *run(statements: readonly Statement[]): Task<boolean> {
    try {
      yield* this.block(statements);
      return true;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const { diagnostics, emulator } = this.bench;
      diagnostics.report('limit', emulator.origin.action.statement, error.message);
      return false;
    }
  }

  private *block(statements: readonly Statement[]): Task<void> {
    const { driver, emulator, firstRuns } = this.bench;
    const { recording } = emulator;
    for (const statement of statements) {
      const [firstStep, startTime] = [recording.length, driver.now];
      const rest = this.execute(statement, this.begin(statement));
      if (rest) yield* rest;
      const offset = statement.kind === 'repeat' ? statement.end - 1 : statement.start;
      if (!firstRuns.hasPassed(offset))
        firstRuns.add({
          offset,
          firstStep,
          endStep: recording.length,
          startTime,
          endTime: driver.now,
        });
      if (this.shouldPause()) yield;
    }
  }

  private begin(statement: Statement): Action {
    const { kind } = statement;
    const intent = kind === 'print' ? 'text' : kind === 'init' ? 'reset' : 'raw';
    const action: Action = { statement, intent };
    this.bench.emulator.begin(action);
    if (++this.statementCount > LIMITS.statements) {
      throw new LimitError('The run stops here: it would pass 1,000,000 executed statements.');
    }
    return action;
  }

  /** Statements that can take long return a task; the rest are done on return. */
  private execute(statement: Statement, action: Action): Task<void> | undefined {
    const { driver } = this.bench;
    switch (statement.kind) {
      case 'repeat':
        return this.repeat(statement);
      case 'send':
        return this.send(statement, action);
      case 'print':
        return this.print(statement, action);
      case 'read':
        return this.read(statement, statement.times, () => driver.readData());
      case 'status':
        return this.read(statement, 1, () => driver.readStatus());
      case 'waitReady':
        if (this.canRead(statement)) driver.pollBusyFlag();
        break;
      case 'init':
        driver.initialise();
        break;
      case 'nibble':
        driver.sendNibble(statement.register, statement.value);
        break;
      case 'i2c':
        driver.writeI2c(this.tracing(statement.bytes, action));
        break;
      case 'select':
        driver.enables = ENABLES[statement.selection.value];
        break;
      case 'pace':
        driver.pace = statement.pace;
        break;
      case 'wait':
        driver.wait(statement.duration);
        break;
      case 'goto':
        this.printer.goto({ column: statement.column.value, row: statement.row.value });
        break;
      case 'load':
        this.printer.load(statement);
        break;
      default:
        this.expectations.judge(statement);
    }
    return undefined;
  }

  private *repeat({ times, body, end }: Repeat): Task<void> {
    const passes = end > this.end || body.length === 0 ? Math.min(times, 1) : times;
    for (let pass = 0; pass < passes; pass++) yield* this.block(body);
  }

  private *send({ register, bytes, times }: StatementOf<'send'>, action: Action): Task<void> {
    const { driver, emulator } = this.bench;
    for (let pass = 0; pass < times; pass++) {
      for (const byte of bytes) {
        emulator.origin = originOf(action, byte);
        driver.send(register, byte.value);
        if (this.shouldPause()) yield;
      }
    }
  }

  private *print(statement: StatementOf<'print'>, action: Action): Task<void> {
    for (const cells of encodeText(statement.pieces, action, this.bench)) {
      this.printer.print(cells);
      if (this.shouldPause(cells.length)) yield;
    }
  }

  private *read(statement: Statement, times: number, readByte: () => number): Task<void> {
    if (!this.canRead(statement)) return;
    const { reads } = this.bench;
    reads.latestStart = reads.bytes.length;
    for (let pass = 0; pass < times; pass++) {
      reads.bytes.push(readByte());
      if (this.shouldPause()) yield;
    }
  }

  /** Points the origin at each byte as it goes out. */
  private *tracing(bytes: StatementOf<'i2c'>['bytes'], action: Action): Iterable<number> {
    for (const byte of bytes) {
      this.bench.emulator.origin = originOf(action, byte);
      yield byte.value;
    }
  }

  private canRead(statement: Statement): boolean {
    if (this.bench.driver.enables !== ENABLES.both) return true;
    const message = 'Both controllers would answer at once. Select e1 or e2 before reading.';
    this.bench.diagnostics.report('unsupported', statement, message);
    return false;
  }

  private shouldPause(steps = 1): boolean {
    this.stepsSincePause += steps;
    if (this.stepsSincePause < STEPS_BETWEEN_PAUSES) return false;
    this.stepsSincePause = 0;
    return true;
  }
}
