import { ActionIcon, FileButton, Text, UnstyledButton } from '@mantine/core'
import { IconPhotoPlus, IconX } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { useProject } from '../session/open-project.ts'
import { assetUrl, withoutAssets } from '../session/upload.ts'
import classes from './pictures.module.css'
import { useAddFiles } from './upload-assets.ts'
import { useFileDrop } from './use-file-drop.ts'

interface TextureSlotProps {
  /** The asset that it shows and sets. */
  readonly path: string
  readonly label: string
  readonly size?: number
}

/** One picture of the project: drop a PNG on it, or click to choose one. */
export function TextureSlot({ path, label, size = 48 }: TextureSlotProps): ReactNode {
  const { assets, edit } = useProject()
  const addFiles = useAddFiles()
  const pathOf = ({ name }: File): string | undefined => {
    const ending = /\.png(\.mcmeta)?$/i.exec(name)
    return ending ? path + (ending[1]?.toLowerCase() ?? '') : undefined
  }
  const take = (files: File[]): void => void addFiles(files, pathOf)
  const drop = useFileDrop(take)
  const url = assetUrl(assets, path)
  return (
    <div className={classes.slot} role="group" aria-label={label}>
      <FileButton
        multiple
        accept=".png,.mcmeta"
        onChange={take}
        inputProps={{ onClick: (event) => (event.currentTarget.value = '') }}
      >
        {(button) => (
          <UnstyledButton
            {...button}
            {...drop}
            className={classes.target}
            style={{ '--size': `${size}px` }}
            aria-label={`Choose a picture: ${label}`}
          >
            {url ? <ItemIcon name={label} iconUrl={url} size={size} /> : <IconPhotoPlus aria-hidden />}
          </UnstyledButton>
        )}
      </FileButton>
      {url && (
        <ActionIcon
          className={classes.remove}
          size={22}
          radius="xl"
          variant="default"
          aria-label={`Remove the picture: ${label}`}
          onClick={() => edit((work) => withoutAssets(work, path, `${path}.mcmeta`))}
        >
          <IconX size={12} />
        </ActionIcon>
      )}
      <Text size="xs" c="dimmed" ta="center" maw={size + 48} style={{ overflowWrap: 'anywhere' }}>
        {label}
      </Text>
    </div>
  )
}
