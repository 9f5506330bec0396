import { assetPath } from '#shared/game/resource-path.ts'

/** Files and translations that a data pack expects a resource pack to supply. */
export interface Looks {
  readonly files: readonly string[]
  readonly translations: readonly string[]
}

const ID = String.raw`\\*["']?((?!minecraft:)[a-z0-9_.-]+:[a-z0-9_./-]+)(?![\w./$-])`
const ITEM_MODEL = new RegExp(String.raw`item_model\\*["']?\s*[=:]\s*${ID}`, 'g')
const FONT = new RegExp(String.raw`\bfont\\*["']?\s*:\s*${ID}`, 'g')
const SOUND = /\bplaysound ((?!minecraft:)[a-z0-9_.-]+):/g
/** A text with a `fallback` beside it reads well without its translation. */
const TRANSLATION =
  /\{(?![^{}]*fallback)[^{}]{0,200}?\btranslate\\*["']?\s*:\s*\\*["']([a-z0-9_-]+(?:\.[a-z0-9_-]+)+)\\*["']/g

const SAMPLES = 200

/** Finds looks by pattern, since they stand in JSON, in SNBT and in text nested inside either. */
export class LooksCollector {
  private readonly files = new Set<string>()
  private readonly translations = new Set<string>()
  private readonly namespaces: ReadonlySet<string>

  /** Only the pack's own `namespaces` count: it may mention another pack's items just to recognise them. */
  constructor(namespaces: ReadonlySet<string>) {
    this.namespaces = namespaces
  }

  read(text: string): void {
    const found = (word: string, pattern: RegExp): string[] =>
      text.includes(word) ? [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []) : []
    const paths = [
      ...found('item_model', ITEM_MODEL).map((id) => assetPath('items', id)),
      ...found('font', FONT).map((id) => assetPath('font', id)),
      ...found('playsound', SOUND).map((namespace) => `assets/${namespace}/sounds.json`),
    ]
    for (const path of paths) if (this.namespaces.has(path.split('/')[1] ?? '')) this.files.add(path)
    for (const key of found('translate', TRANSLATION)) {
      if (key.split('.').some((part) => this.namespaces.has(part))) this.translations.add(key)
    }
  }

  result(): Looks {
    return {
      files: [...this.files].slice(0, SAMPLES),
      translations: [...this.translations].slice(0, SAMPLES),
    }
  }
}
