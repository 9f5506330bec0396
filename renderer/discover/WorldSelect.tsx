import { Select, type SelectProps } from '@mantine/core'
import type { ReactNode } from 'react'
import type { WorldSummary } from '#renderer/worlds/use-worlds.ts'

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
      data={usable.map(({ id, name, version }) => ({
        value: id,
        label: version ? `${name} (${version})` : name,
      }))}
      value={worldId ?? null}
      onChange={(id) => id && onChange(id)}
    />
  )
}
