import { Button, Group, Modal, Stack, Text } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { Link, useMatch, useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { count, listOf } from '#shared/words.ts'
import {
  findLink,
  ONLY_WHEN_ASKED,
  type DownloadPlan,
  type PlannedPack,
  type WantedPack,
} from './catalogue-data.ts'
import { CatalogueFailure } from './CatalogueFailure.tsx'
import { CatalogueQuery } from './CatalogueQuery.tsx'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import classes from './discover.module.css'
import { PlannedPackRow } from './PlannedPackRow.tsx'

interface DownloadDialogProps {
  readonly title: string
  readonly worldId: string
  readonly wanted: readonly WantedPack[]
  readonly onClose: () => void
}

/** Shows all that adding or updating would fetch, and fetches it once the user agrees. */
export function DownloadDialog({ title, worldId, wanted, onClose }: DownloadDialogProps): ReactNode {
  const navigate = useNavigate()
  const isOnWorldPage = useMatch('/worlds/*') !== null
  const [extras, setExtras] = useState<WantedPack[]>([])
  const [unticked, setUnticked] = useState<string[]>([])
  const plan = useQuery(
    api.catalogues.plan.queryOptions({ worldId, wanted: [...wanted, ...extras] }, ONLY_WHEN_ASKED),
  )
  const install = useMutation(api.catalogues.install.mutationOptions({ meta: { showsOwnError: true } }))
  const chosen =
    plan.data?.packs.filter(({ action, project }) => action !== 'keep' && !unticked.includes(project)) ?? []
  const verb = chosen.some(({ action, neededBy }) => action === 'replace' && !neededBy) ? 'Update' : 'Add'

  function start(): void {
    const releases = chosen
      .filter(({ action }) => action !== 'switch-on')
      .map(({ project, releaseId }) => ({ project, releaseId }))
    const switchOn = chosen
      .filter(({ action, neededBy }) => action === 'switch-on' || neededBy)
      .flatMap(({ installed }) => installed?.key ?? [])
    const open = { label: 'Go to world', run: () => void navigate(`/worlds/${worldId}`) }
    install.mutate(
      { worldId, releases, switchOn },
      {
        onSuccess({ problems }) {
          notifyDone(
            `${summaryOf(chosen)} Export to put the change in the game.`,
            isOnWorldPage ? undefined : open,
          )
          if (problems.length === 0) onClose()
        },
      },
    )
  }

  const toggle = (project: string): void =>
    setUnticked(
      unticked.includes(project) ? unticked.filter((each) => each !== project) : [...unticked, project],
    )
  const canStart = chosen.length > 0 && !install.isSuccess

  return (
    <Modal
      opened
      size="lg"
      title={title}
      onClose={install.isPending ? () => undefined : onClose}
      withCloseButton={!install.isPending}
    >
      <Stack gap="sm">
        <CatalogueQuery query={plan} loading="Finding out what is needed">
          {({ packs, problems, extras: suggested }) => (
            <>
              <ul className={classes.list} aria-label="What will be fetched">
                {packs.toReversed().map((pack) => (
                  <PlannedPackRow
                    key={pack.project}
                    pack={pack}
                    ticked={chosen.includes(pack)}
                    disabled={install.isPending}
                    onToggle={packs.length > 1 ? () => toggle(pack.project) : undefined}
                  />
                ))}
              </ul>
              {!install.isPending && (
                <Extras extras={suggested} onAdd={(project) => setExtras([...extras, { project }])} />
              )}
              <ProblemList
                problems={problems}
                action={({ find }) =>
                  find && (
                    <Button
                      component={Link}
                      to={findLink(find, worldId)}
                      size="xs"
                      variant="default"
                      flex="none"
                      onClick={onClose}
                    >
                      Find {find}
                    </Button>
                  )
                }
              />
            </>
          )}
        </CatalogueQuery>
        {install.isError && <CatalogueFailure error={install.error} />}
        {install.isSuccess && <ProblemList problems={install.data.problems} />}
        <DialogFooter running={install.isPending && 'catalogues.install'}>
          <Button variant="default" onClick={onClose}>
            {canStart ? 'Not now' : 'Done'}
          </Button>
          {canStart && (
            <Button onClick={start}>
              {install.isError ? 'Try again' : `${verb} ${count(chosen.length, 'pack')}`}
            </Button>
          )}
        </DialogFooter>
      </Stack>
    </Modal>
  )
}

function summaryOf(packs: readonly PlannedPack[]): string {
  const sentences = { add: 'Added', replace: 'Updated', 'switch-on': 'Switched on' }
  return Object.entries(sentences)
    .flatMap(([action, verb]) => {
      const names = packs.filter((pack) => pack.action === action).map(({ name }) => name)
      return names.length === 0
        ? []
        : `${verb} ${names.length > 3 ? count(names.length, 'pack') : listOf(names.reverse())}.`
    })
    .join(' ')
}

function Extras({
  extras,
  onAdd,
}: Pick<DownloadPlan, 'extras'> & { onAdd: (project: string) => void }): ReactNode {
  if (extras.length === 0) return undefined
  return (
    <Group gap="xs">
      <Text size="sm" c="dimmed">
        Not needed, but suggested:
      </Text>
      {extras.map(({ project, name }) => (
        <Button
          key={project}
          size="compact-sm"
          variant="default"
          aria-label={`Also add ${name}`}
          leftSection={<IconPlus size={14} aria-hidden />}
          onClick={() => onAdd(project)}
        >
          {name}
        </Button>
      ))}
    </Group>
  )
}
