import { Group, List, Modal, Stack, Text } from '@mantine/core'
import { IconCircleCheck } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { CategoryIcon } from './categories.tsx'
import { ChoiceBar } from './ChoiceBar.tsx'
import classes from './conflicts.module.css'
import { FileComparison } from './FileComparison.tsx'
import { FileList } from './FileList.tsx'
import { PackRemedies } from './PackRemedies.tsx'
import type { ConflictDetail, ConflictPack, Selection } from './types.ts'
import { useConflictRoute } from './use-conflict-route.ts'

/** Open for as long as the route names a conflict or a file. */
export function ConflictDialog({ packs }: { packs: readonly ConflictPack[] }): ReactNode {
  const worldId = useWorldId()
  const [{ conflict, file }, setRoute] = useConflictRoute()
  const isOpen = conflict !== undefined || file !== undefined
  const query = useQuery(
    api.conflicts.detail.queryOptions(
      { worldId, conflict, file },
      // Going from file to file keeps the dialog in place, but another conflict starts afresh.
      {
        enabled: isOpen,
        placeholderData: (previous) =>
          previous?.files.some(({ path }) => path === file) ? previous : undefined,
      },
    ),
  )
  const finding = query.data?.finding
  const close = (): void => setRoute({ conflict: undefined, file: undefined })
  const title = finding && (
    <Group component="span" gap="xs" wrap="nowrap">
      <CategoryIcon category={finding.category} size={28} />
      {finding.title}
    </Group>
  )
  return (
    <Modal
      opened={isOpen}
      onClose={close}
      title={title ?? 'Conflict'}
      size={1120}
      centered={false}
      yOffset={24}
      xOffset={24}
      transitionProps={{ exitDuration: 0 }}
    >
      <QueryView query={query} loading="Comparing the versions">
        {(detail) =>
          detail ? <Detail detail={detail} worldId={worldId} packs={packs} onSettled={close} /> : <Gone />
        }
      </QueryView>
    </Modal>
  )
}

function Gone(): ReactNode {
  return (
    <EmptyState icon={IconCircleCheck} title="There is no conflict here any more">
      The packs that are switched on no longer compete for this.
    </EmptyState>
  )
}

interface DetailProps {
  readonly detail: ConflictDetail
  readonly worldId: string
  readonly packs: readonly ConflictPack[]
  readonly onSettled: () => void
}

function Detail({ detail, worldId, packs, onSettled }: DetailProps): ReactNode {
  const { finding, files, file } = detail
  const whole: Selection = { worldId, conflict: finding.id }
  const selection: Selection = { ...whole, file: file?.path }
  // Clashing recipes and blocks are shown side by side, although they lie in different files.
  const isGroup = files.length > 1 && finding.cause !== 'recipe' && finding.cause !== 'registration'
  return (
    <Stack gap="sm" className={classes.detail}>
      <div>
        <Text>{finding.message}</Text>
        {(!isGroup || finding.cause === 'missing-entry') && (
          <Losses sentences={finding.lost} more={finding.moreLost} />
        )}
        <Text size="sm" c="dimmed">
          {finding.remedy}
        </Text>
      </div>
      <PackRemedies finding={finding} packs={packs} onSettled={onSettled} />
      {isGroup && detail.choices.options.length > 0 && (
        <ChoiceBar
          label={`For all ${files.length.toLocaleString('en')} files`}
          selection={whole}
          choices={detail.choices}
        />
      )}
      {file && (
        <div className={isGroup ? classes.split : undefined}>
          {isGroup && <FileList files={files} selected={file.path} />}
          <Stack gap="sm" miw={0}>
            {isGroup && (
              <div>
                <Text fw={600}>{file.name}</Text>
                <Text size="sm">{file.message}</Text>
                <Losses sentences={file.lost} more={0} />
              </div>
            )}
            <ChoiceBar
              label={isGroup ? 'For this file' : 'What should happen'}
              selection={selection}
              choices={file.choices}
            />
            <FileComparison key={file.path} file={file} selection={selection} packs={packs} />
          </Stack>
        </div>
      )}
    </Stack>
  )
}

function Losses({ sentences, more }: { sentences: readonly string[]; more: number }): ReactNode {
  if (sentences.length === 0) return null
  return (
    <List size="sm" my={4} aria-label="What is lost">
      {sentences.map((sentence) => (
        <List.Item key={sentence}>{sentence}</List.Item>
      ))}
      {more > 0 && <List.Item>And {more} more.</List.Item>}
    </List>
  )
}
