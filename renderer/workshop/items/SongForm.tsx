import { Button, FileButton } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef, type ReactNode } from 'react'
import { fetchFile } from '#renderer/api/failure.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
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
      {url && <Player url={url} />}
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

/** A browser can skip about only in a song that it holds whole, so the file is fetched first. */
function Player({ url }: { url: string }): ReactNode {
  const { data: song, error } = useQuery({
    queryKey: ['song', url],
    queryFn: async () => (await fetchFile(url)).blob(),
    staleTime: 'static',
    gcTime: 0,
  })
  const player = useRef<HTMLAudioElement>(null)
  useEffect(() => {
    if (!song || !player.current) return undefined
    const held = URL.createObjectURL(song)
    player.current.src = held
    return () => URL.revokeObjectURL(held)
  }, [song])
  if (error) return <FailureAlert error={error} />
  return <audio ref={player} controls aria-label="Listen to it" style={{ width: '100%' }} />
}
