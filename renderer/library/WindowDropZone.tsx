import { Paper, Progress, Stack, Text } from '@mantine/core'
import { IconPackageImport } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'
import { useMatch } from 'react-router'
import { desktop } from '#renderer/api/desktop.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { requestList } from '#renderer/discover/list-requests.ts'
import { SharedLists } from '#renderer/discover/SharedLists.tsx'
import { isListFileName } from '#shared/catalogues.ts'
import type { Progress as Step } from '#shared/progress.ts'
import { ChooseWorldDialog } from './ChooseWorldDialog.tsx'
import { onImportRequest, requestImport, type ImportRequest } from './import-requests.ts'
import { loosePacks, needsAttention, summaryOf } from './import-words.ts'
import { ImportResultDialog } from './ImportResultDialog.tsx'
import { droppedItems } from './local-items.ts'
import { RecoveryNotice } from './RecoveryNotice.tsx'
import { runImport, type ImportResult } from './run-import.ts'
import { useFileDrag } from './use-file-drag.ts'
import classes from './WindowDropZone.module.css'

interface Report {
  readonly result: ImportResult
  readonly Dialog: typeof ImportResultDialog
}

/** Takes packs that are dropped anywhere on the window, and carries out every import that a screen asks for. */
export function WindowDropZone(): ReactNode {
  const worldId = useMatch('/worlds/:worldId/*')?.params.worldId
  const [sending, setSending] = useState<Step>()
  const isOnWorldList = useMatch('/worlds') !== null
  const [[report, ...laterReports], setReports] = useState<Report[]>([])
  const show = (next: Report): void => setReports((reports) => [...reports, next])

  const { mutate } = useMutation({
    async mutationFn(request: ImportRequest) {
      const result = await runImport(request, setSending)
      const details = { result, Dialog: ImportResultDialog }
      if (isOnWorldList && loosePacks(result).length > 0) show({ result, Dialog: ChooseWorldDialog })
      else if (needsAttention(result)) show(details)
      else notifyDone(summaryOf(result), { label: 'Details', run: () => show(details) })
    },
  })
  useEffect(() => onImportRequest(mutate), [mutate])
  useEffect(() => desktop?.onOpenPaths((paths) => mutate({ paths })), [mutate])

  const isDragging = useFileDrag((data) => {
    const list = [...data.files].find(({ name }) => isListFileName(name))
    if (list) requestList({ file: list, worldId })
    const paths = [...data.files]
      .filter(({ name }) => name !== list?.name)
      .map((file) => desktop?.pathOf(file) ?? '')
    const items = droppedItems(data).filter(({ name }) => name !== list?.name)
    // A file dragged straight out of a browser or an archive has no path, even on the desktop.
    requestImport(paths.length > 0 && paths.every(Boolean) ? { paths, worldId } : { items, worldId })
  })

  return (
    <>
      {isDragging && (
        <div className={classes.overlay}>
          <Stack align="center" gap={4}>
            <IconPackageImport size={64} aria-hidden />
            <Text fz={26} fw={600}>
              Drop to add to {worldId ? 'this world' : 'your library'}
            </Text>
            <Text>Data packs and resource packs, as zips or folders</Text>
          </Stack>
        </div>
      )}
      {sending && (
        <Paper className={classes.sending} role="status" p="sm" shadow="md" withBorder>
          <Text size="sm" truncate mb={6}>
            {sending.step}
          </Text>
          <Progress
            animated
            value={(100 * ((sending.done ?? 0) + 0.5)) / (sending.total ?? 1)}
            aria-label="Reading files"
          />
        </Paper>
      )}
      {report && <report.Dialog result={report.result} onClose={() => setReports(laterReports)} />}
      <SharedLists />
      <RecoveryNotice />
    </>
  )
}
