import type { ApiOutputs } from '#renderer/api/client.ts'

export type LibraryRow = ApiOutputs['library']['list'][number]

const alphabet = new Intl.Collator('en', { numeric: true })

export const ORDERS = {
  name: { label: 'By name', compare: (a: LibraryRow, b: LibraryRow) => alphabet.compare(a.name, b.name) },
  added: { label: 'Last added first', compare: (a: LibraryRow, b: LibraryRow) => b.addedAt - a.addedAt },
  size: { label: 'Largest first', compare: (a: LibraryRow, b: LibraryRow) => b.size - a.size },
}
export type Order = keyof typeof ORDERS

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Every word must be somewhere in the row, whatever its case and accents. "mobheads" finds Mob Heads. */
export function findPacks(rows: readonly LibraryRow[], search: string, order: Order): LibraryRow[] {
  const words = folded(search).split(/\s+/).filter(Boolean)
  const matches = ({ name, description, version, gameVersions, kinds }: LibraryRow): boolean => {
    const described = description.map(({ text }) => text).join('')
    const text = folded(
      [name, name.replaceAll(' ', ''), described, version, gameVersions, ...kinds].join(' '),
    )
    return words.every((word) => text.includes(word))
  }
  return rows.filter((row) => words.length === 0 || matches(row)).sort(ORDERS[order].compare)
}
