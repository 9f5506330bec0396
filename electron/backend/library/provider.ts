import type { PackProvider } from '#backend/worlds/pack-provider.ts'
import { halvesOf } from '#shared/pack/kinds.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { cardFrom, entriesByFamily, findEntry, halvesIn, requireEntry } from './entries.ts'
import { storedFiles } from './store.ts'

const alphabet = new Intl.Collator('en', { numeric: true })

export const libraryProvider: PackProvider = {
  cards: (backend) =>
    [...entriesByFamily(backend).values()]
      .flat()
      .map(cardFrom)
      .sort((a, b) => alphabet.compare(a.name, b.name)),

  card(backend, id) {
    const entry = findEntry(backend, id)
    return entry && cardFrom(entry)
  },

  open(backend, id) {
    const entry = requireEntry(backend, id)
    const { name, family, version } = cardFrom(entry)
    return halvesIn(entry).reduce<Omit<Pack, 'key'>>(
      (pack, half) => ({
        ...pack,
        ...halvesOf({ hash: half.id, files: storedFiles(backend, half) }, half.kinds),
      }),
      { name, family, version },
    )
  },
}
