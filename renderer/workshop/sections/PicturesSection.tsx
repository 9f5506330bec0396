import { Button, FileButton, Group, Stack, Text } from '@mantine/core'
import { IconMusic, IconPhotoPlus } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { textureNames, texturePath } from '#shared/workshop/assets.ts'
import { RemoveButton } from '../fields/layout.tsx'
import { SearchBox } from '../fields/SearchBox.tsx'
import classes from '../pictures/pictures.module.css'
import { TextureSlot } from '../pictures/TextureSlot.tsx'
import { ASSET_TYPES, useAddNamedFiles } from '../pictures/upload-assets.ts'
import { useProject } from '../session/open-project.ts'
import { withoutAssets } from '../session/upload.ts'

const MOST_SHOWN = 160
const HELP =
  'Drop PNG pictures and Ogg sounds here. A file that is named like an item, such as ruby.png or lamp_top.png, becomes its picture.'

export function PicturesSection(): ReactNode {
  const { assets, edit } = useProject()
  const addFiles = useAddNamedFiles()
  const [words, setWords] = useState('')
  const paths = Object.keys(assets).filter((path) =>
    path.replace(/^\w+\//, '').includes(words.trim().toLowerCase().replaceAll(' ', '_')),
  )
  const textures = textureNames(paths).sort()
  const choose = (
    <FileButton multiple accept={ASSET_TYPES} onChange={addFiles}>
      {(button) => <Button {...button}>Add files</Button>}
    </FileButton>
  )
  return (
    <Stack gap="sm">
      {Object.keys(assets).length === 0 ? (
        <EmptyState icon={IconPhotoPlus} title="No pictures yet" actions={choose}>
          {HELP}
        </EmptyState>
      ) : (
        <>
          <Group gap="xs">
            <SearchBox label="Search pictures and sounds" words={words} onChange={setWords} />
            {choose}
          </Group>
          <Text size="sm" c="dimmed">
            {HELP}{' '}
            {textures.length > MOST_SHOWN &&
              `Showing ${MOST_SHOWN} of ${textures.length}; search for the rest.`}
          </Text>
        </>
      )}
      <div className={classes.sheet}>
        {textures.slice(0, MOST_SHOWN).map((name) => (
          <TextureSlot key={name} path={texturePath(name)} label={name.replaceAll('_', ' ')} />
        ))}
      </div>
      {paths
        .filter((path) => path.endsWith('.ogg'))
        .map((path) => (
          <Group key={path} gap="xs">
            <IconMusic size={18} aria-hidden />
            <Text size="sm">{path.replace('sounds/', '')}</Text>
            <RemoveButton
              label={`Remove ${path}`}
              onClick={() => edit((work) => withoutAssets(work, path))}
            />
          </Group>
        ))}
    </Stack>
  )
}
