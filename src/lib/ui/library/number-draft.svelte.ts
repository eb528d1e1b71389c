import { numberText } from '../forms/parse-number.js';
import { isUnfinished, type Parsed } from '../forms/parse-quantity.js';

interface Source {
  get(): number | undefined;
  set(value: number | undefined): void;
  read(text: string): Parsed<number>;
}

const textOf = (value: number | undefined) => (value === undefined ? '' : numberText(value));

/** A number's text, which stays as typed unless the value is changed from elsewhere. */
export class NumberDraft {
  private typed = $state.raw<{ text: string; means: number | undefined; doubt?: string }>();
  /** Set while the field is being typed in. */
  private start = $state.raw<{ value: number | undefined }>();

  constructor(private readonly source: Source) {}

  private get current() {
    return this.typed?.means === this.source.get() ? this.typed : undefined;
  }

  get text(): string {
    return this.current?.text ?? textOf(this.source.get());
  }

  set text(text: string) {
    this.start ??= { value: this.source.get() };
    const reading = this.source.read(text);
    // The first keys may have been readable, but 7 is not what "7,5" means.
    this.typed =
      'value' in reading
        ? { text, means: reading.value }
        : { text, means: this.start.value, doubt: reading.doubt };
    this.source.set(this.typed.means);
  }

  /** Why the text is not in the library. It waits while a few more keys could put it right. */
  get doubt(): string | undefined {
    const { text = '', doubt, means } = this.current ?? {};
    if (!doubt || (this.start && isUnfinished(text, this.source.read))) return undefined;
    return `This ${doubt}. The library still has ${textOf(means) || 'a blank'}.`;
  }

  end(): void {
    this.start = undefined;
  }
}
