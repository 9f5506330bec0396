import { Select, type SelectProps } from '@mantine/core'
import type { ReactNode } from 'react'
import { folderNote } from './folder-note.ts'
import type { WorldSummary } from './use-worlds.ts'

interface WorldSelectProps extends Pick<SelectProps, 'label' | 'w' | 'disabled'> {
  readonly worlds: readonly WorldSummary[]
  readonly worldId: string | undefined
  readonly onChange: (worldId: string) => void
}

export function WorldSelect({ worlds, worldId, onChange, ...select }: WorldSelectProps): ReactNode {
  const usable = worlds.filter(({ failure }) => !failure)
  return (
    <Select
      {...select}
      placeholder={usable.length > 0 ? 'Choose a world' : 'No worlds found'}
      allowDeselect={false}
      searchable
      nothingFoundMessage="No world matches that"
      data={usable.map((world) => ({ value: world.id, label: labelOf(world) }))}
      value={worldId ?? null}
      onChange={(id) => id && onChange(id)}
    />
  )
}

function labelOf(world: WorldSummary): string {
  const facts = [world.version, folderNote(world)].filter(Boolean).join(', ')
  return facts ? `${world.name} (${facts})` : world.name
}
