import { untrack } from 'svelte';
import { newId } from '../../core/project/defaults.ts';
import type { Failure } from '../../workbench/api.ts';
import { openFields, parkedText, refusedFields, typing } from '../state/typing.svelte.ts';
import { refusalOf, type Binding } from './binding.ts';

/** "13 k" is on its way to "13 kg/day": a refusal waits for a pause before it is shown. */
const PAUSE_MILLISECONDS = 700;

export interface DraftSource<T> {
  to: Binding<T>;
  label: string;
  show: (value: T) => string;
  /** The one that stood when typing began serves until it ends. Throws an InputError. */
  read: (text: string) => T;
}

/** A run of keystrokes in one field: one undo step. */
interface Spell<T> extends DraftSource<T> {
  mergeKey: string;
  text: string;
  /** Some keystroke was sent, so a refusal has something to take back. */
  sent: boolean;
  keystrokes: number;
  verdict: Promise<Failure | null>;
}

/**
 * The text in a field. Every keystroke that makes a value is saved at once. When the text ends up refused
 * ("9" was saved on the way to "95"), the value from before the typing is put back.
 */
export class Draft<T> {
  #typed = $state<string | null>(null);
  #spell: Spell<T> | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #source: () => DraftSource<T>;
  readonly #key: string;
  message = $state('');

  constructor(source: () => DraftSource<T>) {
    this.#source = source;
    this.#key = source().to.key;
    const parked = parkedText.get(this.#key);
    this.#typed = parked?.text ?? null;
    this.message = parked?.message ?? '';
    const born = typing.resets;
    $effect(() => {
      if (typing.resets !== born) untrack(() => this.#forget());
    });
    $effect(() => {
      if (parked) untrack(() => refusedFields.add(this));
      return () => void this.finish().then(() => refusedFields.delete(this));
    });
  }

  get text(): string {
    const { show, to } = this.#source();
    return this.#typed ?? (to.mixed ? '' : show(to.value));
  }

  type(text: string): void {
    const spell = (this.#spell ??= this.#begin());
    openFields.add(this);
    const keystroke = ++spell.keystrokes;
    clearTimeout(this.#timer);
    const unreadable = refusalOf(() => {
      spell.verdict = this.#send(spell, spell.read(text));
    });
    this.#typed = spell.text = text;
    if (unreadable) spell.verdict = Promise.resolve(unreadable);
    void spell.verdict.then((refusal) => {
      if (spell !== this.#spell || keystroke !== spell.keystrokes) return;
      if (!refusal) {
        this.#accept();
        return;
      }
      refusedFields.add(this);
      this.#timer = setTimeout(() => this.#refuse(spell, refusal), PAUSE_MILLISECONDS);
    });
  }

  readonly attributes = {
    autocomplete: 'off' as const,
    spellcheck: false,
    oninput: (event: { currentTarget: { value: string } }) => this.type(event.currentTarget.value),
    onblur: () => void this.finish(),
    onkeydown: (event: KeyboardEvent) => {
      if (event.key === 'Enter' && event.target instanceof HTMLInputElement) this.confirm();
      if (event.key !== 'Escape' || this.#typed === null) return;
      event.preventDefault();
      if (this.#spell) this.#restore(this.#spell);
      this.#forget();
    },
  };

  /** Ends the typing. Refused text is tried again, since another field may have been the cause. */
  confirm(): void {
    if (this.#typed !== null && this.message) this.type(this.#typed);
    void this.finish();
  }

  #begin(): Spell<T> {
    return {
      ...this.#source(),
      mergeKey: newId(),
      text: '',
      sent: false,
      keystrokes: 0,
      verdict: Promise.resolve(null),
    };
  }

  #send(spell: Spell<T>, value: T, restores = false): Promise<Failure | null> {
    spell.sent = true;
    return spell.to.update(`Edit ${spell.label.toLowerCase()}`, () => value, {
      mergeKey: spell.mergeKey,
      quiet: true,
      restores,
    });
  }

  #restore(spell: Spell<T>): void {
    if (spell.sent) void this.#send(spell, spell.to.value, true);
    spell.sent = false;
  }

  #accept(): void {
    this.message = '';
    refusedFields.delete(this);
    parkedText.delete(this.#key);
  }

  #refuse(spell: Spell<T>, { kind, message }: Failure): void {
    this.message = kind === 'input' ? message : 'Not saved. Press Enter here to try again.';
    refusedFields.add(this);
    parkedText.set(this.#key, { text: spell.text, message: this.message });
    if (kind === 'input') this.#restore(spell);
  }

  async finish(): Promise<void> {
    const spell = this.#spell;
    if (!spell) return;
    const { keystrokes } = spell;
    const refusal = await spell.verdict;
    // The user has typed again, or taken it all back, while the answer was on its way.
    if (spell !== this.#spell || keystrokes !== spell.keystrokes) return;
    clearTimeout(this.#timer);
    this.#spell = null;
    openFields.delete(this);
    if (refusal) this.#refuse(spell, refusal);
    else this.#forget();
  }

  #forget(): void {
    clearTimeout(this.#timer);
    this.#spell = this.#typed = null;
    openFields.delete(this);
    this.#accept();
  }
}
