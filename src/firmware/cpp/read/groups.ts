import type { Span } from '../../../core/source';
import { constant, declaring } from '../../machine/nodes';
import type { Declaration, Expression } from '../../machine/program';
import { ANY } from '../../machine/values';
import type { Signature } from './functions';
import { functionOf } from './linking';
import type { Reading } from './reading';
import { indirect } from './types';

/** What is declared in a class, a namespace, the whole program or one statement of a block. */
export class Group {
  bases: readonly Expression[] = [];
  /** A class's own, in order. */
  readonly fields: Declaration[] = [];
  /** Those that run for what they do, such as a global object's, and not only when they are used. */
  readonly variables: Declaration[] = [];
  /** The methods that it declares `virtual` or `override`. */
  readonly virtuals = new Set<string>();
  /** By `using Base::Base`. */
  inheritsConstructors = false;
  private readonly named = new Map<string, Declaration>();
  private readonly signatures = new Map<string, Signature[]>();
  private linked: Declaration[] | undefined;

  constructor(
    readonly name: string,
    readonly kind: 'class' | 'namespace' | 'program' | 'block',
  ) {}

  get names(): string[] {
    return [...this.named.keys(), ...this.signatures.keys()];
  }

  get constructors(): readonly Signature[] {
    return this.signatures.get(this.name) ?? [];
  }

  /** A type or a constant. */
  define(name: string, value: Expression, span: Span): void {
    this.named.set(name, declaring(name, value, span));
  }

  /** Another name for what is declared elsewhere. */
  alias(name: string, original: Expression, span: Span): void {
    this.named.set(
      name,
      declaring(name, original, span, indirect('referenceType', constant(ANY, span))),
    );
  }

  addVariable(declaration: Declaration): void {
    this.named.set(declaration.name, declaration);
    this.variables.push(declaration);
  }

  /** A definition takes the place of its prototype, and keeps that one's default arguments. */
  addFunction(name: string, signature: Signature): void {
    const all = this.signatures.get(name) ?? [];
    const { length } = signature.parameters;
    const isOpen = (each: Signature): boolean =>
      !each.body !== !signature.body && each.parameters.length === length;
    const twin =
      all.find((each) => each.spelling === signature.spelling) ??
      (all.filter(isOpen).length === 1 && signature.body ? all.find(isOpen) : undefined);
    const [main, other] = twin?.body && !signature.body ? [twin, signature] : [signature, twin];
    const parameters = main.parameters.map((each, at) => ({
      ...each,
      fallback: each.fallback ?? other?.parameters[at]?.fallback,
    }));
    this.signatures.set(name, [...all.filter((each) => each !== twin), { ...main, parameters }]);
  }

  signaturesOf(name: string): readonly Signature[] {
    return this.signatures.get(name) ?? [];
  }

  /** Ask once everything has been read. */
  declarations(reading: Reading): Declaration[] {
    // A prototype inside a function speaks of one that is defined elsewhere.
    const functions = this.kind === 'block' ? [] : [...this.signatures.keys()];
    return (this.linked ??= [
      ...functions.map((name) => functionOf(name, this, reading)),
      ...this.named.values(),
    ]);
  }
}
