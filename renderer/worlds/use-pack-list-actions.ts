import { useMutation } from '@tanstack/react-query'
import { api, queryClient } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import type { WorldPack } from './use-worlds.ts'

export interface PackListActions {
  /** Position 0 has the lowest priority. */
  readonly move: (key: string, position: number) => void
  readonly setEnabled: (pack: WorldPack, enabled: boolean) => void
  readonly remove: (pack: WorldPack) => void
}

/** Each action shows at once, so that a dropped row does not jump back while the backend answers. */
export function usePackListActions(worldId: string, packs: readonly WorldPack[]): PackListActions {
  const reorder = useMutation(api.worlds.reorder.mutationOptions())
  const setEnabled = useMutation(api.worlds.setEnabled.mutationOptions())
  const remove = useMutation(api.worlds.removePack.mutationOptions())
  const restore = useMutation(api.worlds.restorePack.mutationOptions())

  function show(list: WorldPack[]): void {
    const queryKey = api.worlds.packs.queryKey({ worldId })
    void queryClient.cancelQueries({ queryKey }, { revert: false })
    queryClient.setQueryData(queryKey, list)
  }

  return {
    move(key, position) {
      const moved = packs.filter((pack) => pack.key === key)
      const list = packs.filter((pack) => pack.key !== key).toSpliced(position, 0, ...moved)
      show(list)
      reorder.mutate({ worldId, keys: list.map((pack) => pack.key) })
    },
    setEnabled({ key }, enabled) {
      show(packs.map((pack) => (pack.key === key ? { ...pack, enabled } : pack)))
      setEnabled.mutate({ worldId, key, enabled })
    },
    remove(pack) {
      const undo = (): void => restore.mutate({ worldId, pack, position: packs.indexOf(pack) })
      show(packs.filter((other) => other !== pack))
      remove.mutate({ worldId, key: pack.key })
      notifyDone(`${pack.card?.name ?? 'The pack'} leaves the world at the next export.`, {
        label: 'Undo',
        run: undo,
      })
    },
  }
}
