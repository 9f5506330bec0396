import { Button, FileButton } from '@mantine/core'
import type { ReactNode } from 'react'
import { soundPath } from '#shared/workshop/assets.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import type { Field } from '../fields/field.ts'
import { TextField } from '../fields/inputs.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard, More } from '../fields/layout.tsx'
import { useAddFiles } from '../pictures/upload-assets.ts'
import { useProject } from '../session/open-project.ts'
import { assetUrl } from '../session/upload.ts'

export function SongForm({ song }: { song: Field<NonNullable<Item['song']>> }): ReactNode {
  const { assets } = useProject()
  const addFiles = useAddFiles()
  const path = soundPath(song.value.sound)
  const url = assetUrl(assets, path)
  const take = (file: File | null): void =>
    void addFiles(file ? [file] : [], ({ name }) => (/\.ogg$/i.test(name) ? path : undefined))
  return (
    <FormCard title="Music" help="What it plays in a jukebox.">
      <TextField field={song.at('title')} label="Title" help="Shown as “Now Playing”." />
      {url && <audio controls src={url} aria-label="Listen to it" style={{ width: '100%' }} />}
      <FileButton accept=".ogg" onChange={take}>
        {(button) => (
          <Button {...button} variant="light" size="xs" w="fit-content">
            {url ? 'Choose another .ogg file' : 'Choose an .ogg file'}
          </Button>
        )}
      </FileButton>
      <FieldProblems problems={song.at('sound').problems} />
      <More>
        <TextField
          field={song.at('sound')}
          label="Name of its sound"
          help="Discs with the same name here play the same file."
        />
      </More>
    </FormCard>
  )
}
