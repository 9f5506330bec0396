import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core'
import { IconCompass, IconTool } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Folded } from '#renderer/components/Folded.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import type { Need } from '#shared/check/missing.ts'
import { standingOf, type CheckedPack } from '#shared/check/standing.ts'
import { count } from '#shared/words.ts'
import { ReasonList } from './ReasonList.tsx'
import { StandingBadge } from './StandingBadge.tsx'

interface PackCheckProps {
  readonly worldId: string
  readonly pack: CheckedPack
  readonly iconUrl?: string
  /** The user came here by this pack's badge. */
  readonly wanted: boolean
  readonly onPreview: () => void
  readonly onRepairOff: () => void
  readonly onSwitchOff: () => void
  readonly onRemove: () => void
}

function bringIntoView(element: HTMLElement | null): void {
  element?.focus()
}

export function PackCheck(props: PackCheckProps): ReactNode {
  const { worldId, pack, iconUrl, wanted } = props
  const { blocker, repairable, repairOn, needs } = pack
  const faults = pack.remaining.filter(({ severity }) => severity !== 'note')
  const notes = pack.remaining.filter(({ severity }) => severity === 'note')
  const hasRepair = repairable.length > 0
  const isBroken = pack.verdict === 'will-not-work'
  const unmended = faults.length > 0 && (
    <Part title={hasRepair && 'A repair cannot mend this'}>
      <ReasonList reasons={faults} />
    </Part>
  )
  return (
    <Paper
      component="section"
      aria-label={pack.name}
      withBorder
      p="sm"
      tabIndex={-1}
      ref={wanted ? bringIntoView : undefined}
    >
      <Group wrap="nowrap" gap="sm">
        <Picture src={iconUrl} name={pack.name} size={36} />
        <Group flex={1} miw={0} gap="xs" wrap="nowrap">
          <Title order={3} lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
            {pack.name}
          </Title>
          <StandingBadge pack={pack} />
        </Group>
        <Actions {...props} />
      </Group>
      <Stack gap="sm" ml={48} mt={hasRepair || blocker || needs.length + faults.length > 0 ? 'xs' : 0}>
        {blocker && <ReasonList reasons={[{ ...blocker, remedy: wayOut(pack) }]} />}
        {isBroken && unmended}
        {hasRepair && !repairOn && (
          <Part title="A repair mends this">
            <ReasonList reasons={repairable.map((reason) => ({ ...reason, remedy: undefined }))} />
          </Part>
        )}
        {hasRepair && repairOn && (
          <Text size="sm" c="dimmed">
            It is repaired each time you export. The pack in your library stays as you downloaded it.
          </Text>
        )}
        {needs.length > 0 && (
          <Part title={hasRepair && 'It also needs'}>
            <ReasonList reasons={needs} action={(need) => <FindButton worldId={worldId} need={need} />} />
          </Part>
        )}
        {!isBroken && unmended}
        {notes.length > 0 && (
          <Folded summary={count(notes.length, 'harmless note')} fz="xs">
            <ReasonList reasons={notes} />
          </Folded>
        )}
      </Stack>
    </Paper>
  )
}

function wayOut({ verdict, repairOn, needs }: CheckedPack): string {
  if (verdict === 'can-be-repaired' && !repairOn) return 'Repair it, or switch it off.'
  return needs.some(({ severity }) => severity === 'error')
    ? 'Add what it needs, or switch it off.'
    : 'Switch it off or remove it.'
}

function Part({ title, children }: { title: string | false; children: ReactNode }): ReactNode {
  return (
    <Stack gap={6}>
      {title && (
        <Title order={4} fz="sm">
          {title}
        </Title>
      )}
      {children}
    </Stack>
  )
}

function Actions({ pack, onPreview, onRepairOff, onSwitchOff, onRemove }: PackCheckProps): ReactNode {
  const hasRepair = pack.repairable.length > 0
  const isInTheWay = ['blocks', 'broken'].includes(standingOf(pack))
  const plain = (label: string, onClick: () => void): ReactNode => (
    <Button size="xs" variant="default" onClick={onClick}>
      {label}
    </Button>
  )
  return (
    <Group gap="xs" wrap="nowrap" flex="none">
      {hasRepair && (
        <Button
          size="xs"
          variant={pack.repairOn ? 'default' : 'light'}
          leftSection={<IconTool size={16} aria-hidden />}
          onClick={onPreview}
        >
          {pack.repairOn ? 'See the changes' : 'Repair…'}
        </Button>
      )}
      {hasRepair && pack.repairOn && plain('Stop repairing', onRepairOff)}
      {isInTheWay && plain('Switch off', onSwitchOff)}
      {isInTheWay && plain('Remove', onRemove)}
    </Group>
  )
}

function FindButton({ worldId, need }: { worldId: string; need: Need }): ReactNode {
  if (need.kind === 'mod') return null
  const label = need.kind === 'pack' ? 'Find the pack' : 'Find the resource pack'
  return (
    <Button
      component={Link}
      to={`/discover?${new URLSearchParams({ world: worldId, find: need.name })}`}
      size="xs"
      variant="default"
      flex="none"
      aria-label={`${label} ${need.name}`}
      leftSection={<IconCompass size={16} aria-hidden />}
    >
      {label}
    </Button>
  )
}
