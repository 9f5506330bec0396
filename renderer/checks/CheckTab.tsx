import { Button, Group, Select, Stack, Text, Title } from '@mantine/core'
import { IconChecklist, IconTool } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { usePackListActions } from '#renderer/worlds/use-pack-list-actions.ts'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { useWorldPacks } from '#renderer/worlds/use-worlds.ts'
import { readiness, worstFirst } from '#shared/check/standing.ts'
import { PackCheck } from './PackCheck.tsx'
import { RepairDialog } from './RepairDialog.tsx'
import { useReport, useSetRepair, useVersions, type Versions } from './use-checks.ts'
import { Notice, VersionNotice } from './VersionNotice.tsx'

export function CheckTab(): ReactNode {
  const worldId = useWorldId()
  const [search, setSearch] = useSearchParams()
  const versions = useVersions(worldId)
  const asked = search.get('version') ?? undefined
  const version = asked === versions?.preparingFor ? undefined : asked
  const report = useReport(worldId, version)
  const lookAt = (id: string | undefined): void => setSearch(id ? { version: id } : {})
  return (
    <Stack gap="sm">
      {version ? (
        <LookingAhead worldId={worldId} version={version} onPrepared={() => lookAt(undefined)} />
      ) : (
        <VersionNotice worldId={worldId} />
      )}
      <Group justify="space-between" wrap="nowrap" mih={36}>
        {report.data?.packs.length ? (
          <Title order={2}>{readiness(report.data.packs, report.data.game)}</Title>
        ) : (
          <span />
        )}
        {versions && <VersionChoice versions={versions} version={version} onChange={lookAt} />}
      </Group>
      <QueryView query={report} loading="Checking your packs">
        {(data) => (
          <Report
            key={data.game}
            worldId={worldId}
            version={version}
            report={data}
            wanted={search.get('pack')}
          />
        )}
      </QueryView>
    </Stack>
  )
}

interface VersionChoiceProps {
  readonly versions: Versions
  readonly version?: string
  readonly onChange: (version: string | undefined) => void
}

function VersionChoice({ versions, version, onChange }: VersionChoiceProps): ReactNode {
  if (versions.later.length === 0) return null
  return (
    <Select
      aria-label="Prepare for another version"
      placeholder="Prepare for another version"
      w={250}
      flex="none"
      clearable
      clearButtonProps={{ 'aria-label': 'Stop looking at another version' }}
      value={version ?? null}
      onChange={(id) => onChange(id ?? undefined)}
      data={versions.later.map(({ id, installed }) => ({
        value: id,
        label: `Minecraft ${id}${installed ? ' (installed)' : ''}`,
      }))}
    />
  )
}

interface LookingAheadProps {
  readonly worldId: string
  readonly version: string
  readonly onPrepared: () => void
}

function LookingAhead({ worldId, version, onPrepared }: LookingAheadProps): ReactNode {
  const prepare = useMutation(api.checks.prepareFor.mutationOptions({ onSuccess: onPrepared }))
  const action = (
    <Button size="xs" loading={prepare.isPending} onClick={() => prepare.mutate({ worldId, version })}>
      Make exports for {version}
    </Button>
  )
  return (
    <Notice title={`This is how your packs would fare in Minecraft ${version}`} action={action}>
      Exports are not made for it yet. When you are ready to move, make exports for {version}, export, and
      only then open the world in it.
    </Notice>
  )
}

interface ReportProps {
  readonly worldId: string
  readonly version?: string
  readonly report: ApiOutputs['checks']['report']
  readonly wanted: string | null
}

function Report({ worldId, version, report, wanted }: ReportProps): ReactNode {
  const listed = useWorldPacks(worldId).data ?? []
  const actions = usePackListActions(worldId, listed)
  const setRepair = useSetRepair(worldId)
  const [previewKey, setPreviewKey] = useState<string>()
  // Sorted once, so that a pack does not jump away from under the pointer when it is repaired.
  const [order] = useState(() => worstFirst(report.packs.toReversed()).map(({ key }) => key))
  if (report.packs.length === 0) return <NothingToCheck worldId={worldId} />

  const previewed = report.packs.find(({ key }) => key === previewKey)
  const unrepaired = report.packs.filter(({ repairable, repairOn }) => repairable.length > 0 && !repairOn)
  return (
    <Stack gap="xs">
      {unrepaired.length > 1 && (
        <Button
          variant="light"
          w="fit-content"
          leftSection={<IconTool size={18} aria-hidden />}
          onClick={() => setRepair(unrepaired, true)}
        >
          Repair {unrepaired.length} packs
        </Button>
      )}
      {report.packs
        .toSorted((a, b) => order.indexOf(a.key) - order.indexOf(b.key))
        .map((pack) => {
          const row = listed.find(({ key }) => key === pack.key)
          return (
            <PackCheck
              key={pack.key}
              worldId={worldId}
              pack={pack}
              iconUrl={row?.card?.iconUrl}
              wanted={pack.key === wanted}
              onPreview={() => setPreviewKey(pack.key)}
              onRepairOff={() => setRepair([pack], false)}
              onSwitchOff={() => row && actions.setEnabled(row, false)}
              onRemove={() => row && actions.remove(row)}
            />
          )
        })}
      <Text size="xs" c="dimmed">
        Packwright reads the packs and cannot play them, so it may miss a fault.
        {!report.hasVanilla &&
          ` Minecraft ${report.game} was not found on this computer, so what packs use from the game itself was not looked up.`}
      </Text>
      {previewed && (
        <RepairDialog
          worldId={worldId}
          version={version}
          game={report.game}
          pack={previewed}
          onClose={() => setPreviewKey(undefined)}
          onRepair={() => {
            setRepair([previewed], true)
            setPreviewKey(undefined)
          }}
        />
      )}
    </Stack>
  )
}

function NothingToCheck({ worldId }: { worldId: string }): ReactNode {
  const toPacks = (
    <Button component={Link} to={`/worlds/${worldId}`} variant="light">
      Go to Packs
    </Button>
  )
  return (
    <EmptyState icon={IconChecklist} title="No packs to check" actions={toPacks}>
      Add a pack or switch one on, and you will see here whether it works in your version of Minecraft.
    </EmptyState>
  )
}
