import type { ButtonProps } from '@mantine/core'
import type { ReactNode } from 'react'
import { client } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { PathButton } from '#renderer/components/PathButton.tsx'

interface ChooseJarButtonProps extends ButtonProps {
  /** The version that is being looked for. */
  readonly wanted?: string
}

export function ChooseJarButton({ wanted, ...button }: ChooseJarButtonProps): ReactNode {
  async function addJar(path: string): Promise<void> {
    const { version } = await client.settings.addJar.mutate({ path })
    const isOther = wanted !== undefined && wanted !== version
    notifyDone(
      isOther
        ? `That file is Minecraft ${version}, so it will serve worlds of that version. This world needs ${wanted}.`
        : `Packwright now knows what is in Minecraft ${version}.`,
    )
  }
  const version = wanted ?? '1.21.11'
  return (
    <PathButton
      {...button}
      pick={{ title: 'Choose the game file', kind: 'files', extensions: ['jar'] }}
      help="The .jar file of the game or of its server. Packwright only reads it."
      example={`~/.minecraft/versions/${version}/${version}.jar`}
      onPath={addJar}
    >
      Choose the game file
    </PathButton>
  )
}
