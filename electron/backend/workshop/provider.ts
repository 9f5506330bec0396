import type { PackProvider } from '#backend/worlds/pack-provider.ts'

export const workshopProvider: PackProvider = {
  cards: () => [],
  card: () => undefined,
  open: (_backend, id) => ({ name: id }),
}
