import { Badge, Box, Checkbox, Group, Text } from '@mantine/core'
import { lazy, Suspense, type ReactNode } from 'react'
import { Folded } from '#renderer/components/Folded.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { kindsLabel } from '#shared/pack/kinds.ts'
import { formatSize } from '#shared/words.ts'
import type { PlannedPack } from './catalogue-data.ts'
import classes from './discover.module.css'

/** The Markdown reader is large, and the world's page should not wait for it. */
const AuthorText = lazy(async () => ({ default: (await import('./AuthorText.tsx')).AuthorText }))

interface PlannedPackRowProps {
  readonly pack: PlannedPack
  readonly ticked: boolean
  readonly disabled: boolean
  /** Undefined where there is nothing to choose between. */
  readonly onToggle: (() => void) | undefined
}

export function PlannedPackRow({ pack, ticked, disabled, onToggle }: PlannedPackRowProps): ReactNode {
  const { name, iconUrl, action, channel, neededBy, installed, changelog } = pack
  const isFetched = action === 'add' || action === 'replace'
  return (
    <li aria-label={name} className={classes.card}>
      <Group wrap="nowrap" gap="sm">
        <Picture src={iconUrl} name={name} />
        <Box flex={1} miw={0}>
          <Text size="sm">
            <b>{name}</b> {action === 'replace' && `${installed?.version ?? 'your version'} → `}
            {isFetched ? pack.version : installed?.version}
          </Text>
          <Text size="xs" c="dimmed">
            {[neededBy && `Needed by ${neededBy}`, ...factsOf(pack)].filter(Boolean).join(' · ')}
          </Text>
        </Box>
        {isFetched && channel !== 'release' && <Badge color="yellow">Test version</Badge>}
        {onToggle && action !== 'keep' && (
          <Checkbox aria-label={`Include ${name}`} checked={ticked} disabled={disabled} onChange={onToggle} />
        )}
      </Group>
      {changelog && (
        <Folded summary="What changed" mt={6}>
          <Suspense>
            <AuthorText markdown={changelog} />
          </Suspense>
        </Folded>
      )}
    </li>
  )
}

function factsOf({ action, installed, kinds, size, licence }: PlannedPack): (string | undefined)[] {
  if (action === 'switch-on') return ['Already in this world, and will be switched on']
  if (action === 'keep')
    return [installed?.pinned ? 'Pinned in this world, so it stays' : 'Already in this world']
  return [
    kindsLabel(kinds),
    size ? formatSize(size) : undefined,
    licence && `Licence: ${licence}`,
    action === 'add' && installed ? 'This world already has a pack of this name' : undefined,
  ]
}
