import { Button, FileButton, Group, Stack, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { count } from '#shared/words.ts'
import { FormDialog } from '../fields/FormDialog.tsx'
import { ASSET_TYPES } from '../pictures/upload-assets.ts'
import { importFiles, sortFiles, type Imported } from './import-files.ts'

const WHOLE_FOLDER = { webkitdirectory: '', 'aria-label': 'A folder' }

export function ImportDialog({ dropped, onClose }: { dropped: File[]; onClose: () => void }): ReactNode {
  const [files, setFiles] = useState(dropped)
  const [imported, setImported] = useState<Imported>()
  if (imported) return <ImportResult imported={imported} onClose={onClose} />

  const sorted = sortFiles(files)
  const add = (more: File[]): void => setFiles([...more, ...files])
  const run = async (): Promise<void> => setImported(await importFiles(sorted))
  return (
    <FormDialog
      title="Import an item database"
      action="Import"
      size={560}
      isReady={!!sorted.database}
      onSubmit={run}
      leadsOn
      onClose={onClose}
    >
      <Text size="sm">
        Packs made with StewBeet or python_datapack have a file called definitions_debug.json or
        database_debug.json. Choose it with its pictures, or the folder that holds them all.
      </Text>
      <Group gap="xs">
        <FileButton multiple accept={`.json,${ASSET_TYPES}`} onChange={add}>
          {(button) => (
            <Button {...button} variant="light">
              Choose files
            </Button>
          )}
        </FileButton>
        <FileButton multiple inputProps={WHOLE_FOLDER} onChange={add}>
          {(button) => (
            <Button {...button} variant="light">
              Choose a folder
            </Button>
          )}
        </FileButton>
      </Group>
      <Stack gap={2} role="status" fz="sm">
        <div>Database: {sorted.database?.name ?? 'none chosen yet'}</div>
        {sorted.external && <div>Other packs’ items: {sorted.external.name}</div>}
        <div>Pictures and sounds: {sorted.assets.length || 'none; they can be added later'}</div>
      </Stack>
    </FormDialog>
  )
}

function ImportResult({
  imported: { id, counts, problems },
  onClose,
}: {
  imported: Imported
  onClose: () => void
}): ReactNode {
  const navigate = useNavigate()
  return (
    <FormDialog
      title="Imported"
      action="Open the project"
      cancel="Close"
      size={620}
      onSubmit={() => navigate(`/workshop/${id}`)}
      onClose={onClose}
    >
      <Text>
        {count(counts.items, 'item')}, among them {count(counts.blocks, 'block')} and{' '}
        {count(counts.crops, 'crop')}, with {count(counts.recipes, 'recipe')} and{' '}
        {count(counts.pictures, 'picture')}.
      </Text>
      <ProblemList problems={problems} />
    </FormDialog>
  )
}
