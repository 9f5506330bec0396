import { Badge, Box, Button, Group, Modal, Stack, Text } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { Link, useNavigate } from 'react-router'
import { api, type ApiInputs, type ApiOutputs } from '#renderer/api/client.ts'
import { Picture } from '#renderer/components/Picture.tsx'
import { useWorlds } from '#renderer/worlds/use-worlds.ts'
import { count } from '#shared/words.ts'
import { findLink, type ListedOutcome } from './catalogue-data.ts'
import { CatalogueFailure } from './CatalogueFailure.tsx'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import classes from './discover.module.css'
import { WorldSelect } from '#renderer/worlds/WorldSelect.tsx'

export interface ReadList {
  readonly listFile: ApiInputs['catalogues']['previewList']
  readonly preview: ApiOutputs['catalogues']['previewList']
  readonly worldId?: string
}

const STATES: Readonly<Record<ListedOutcome['state'], { label: string; color: string; help?: string }>> = {
  'in-library': { label: 'In your library', color: 'emerald' },
  'to-fetch': { label: 'To look for online', color: 'blue' },
  fetched: { label: 'Downloaded', color: 'emerald' },
  differs: {
    label: 'Not the same files',
    color: 'yellow',
    help: 'The catalogue’s copy was added. It differs from the one in the list.',
  },
  pinned: { label: 'Pinned', color: 'yellow', help: 'This world keeps the version that you pinned.' },
  missing: { label: 'Missing', color: 'red', help: 'No catalogue has it. Ask whoever shared the list.' },
}

export function SharedListDialog({ list, onClose }: { list: ReadList; onClose: () => void }): ReactNode {
  const { listFile, preview } = list
  const navigate = useNavigate()
  const { data: worlds = [] } = useWorlds()
  const [worldId, setWorldId] = useState(list.worldId)
  const open = useMutation(api.catalogues.openList.mutationOptions({ meta: { showsOwnError: true } }))
  const undo = useMutation(api.catalogues.restoreSetup.mutationOptions({ onSuccess: onClose }))
  const world = worlds.find(({ id }) => id === worldId)
  const opened = open.data

  return (
    <Modal
      opened
      size="lg"
      title={`Packs shared from ${preview.name}`}
      onClose={open.isPending ? () => undefined : onClose}
      withCloseButton={!open.isPending}
    >
      <Stack gap="sm">
        <Text size="sm" role="status">
          {opened ? resultOf(opened) : introductionOf(preview, world?.version)}
        </Text>
        {!opened && (
          <WorldSelect
            label="Add them to"
            worlds={worlds}
            worldId={worldId}
            disabled={open.isPending}
            onChange={setWorldId}
          />
        )}
        <ul className={classes.list} aria-label="Packs in the list">
          {(opened ?? preview).packs.toReversed().map((pack) => (
            <OutcomeRow key={pack.key} pack={pack}>
              {opened && worldId && pack.state === 'missing' && (
                <Button
                  component={Link}
                  to={findLink(pack.name, worldId)}
                  size="xs"
                  variant="default"
                  aria-label={`Find ${pack.name}`}
                  onClick={onClose}
                >
                  Find
                </Button>
              )}
            </OutcomeRow>
          ))}
        </ul>
        {open.isError && <CatalogueFailure error={open.error} />}
        <DialogFooter running={open.isPending && 'catalogues.openList'}>
          {opened && worldId ? (
            <>
              <Button variant="default" onClick={() => undo.mutate({ worldId, setup: opened.before })}>
                Undo
              </Button>
              <Button
                onClick={() => {
                  onClose()
                  void navigate(`/worlds/${worldId}`)
                }}
              >
                Done
              </Button>
            </>
          ) : (
            <>
              <Button variant="default" onClick={onClose}>
                Not now
              </Button>
              <Button disabled={!worldId} onClick={() => worldId && open.mutate({ ...listFile, worldId })}>
                Fetch and add
              </Button>
            </>
          )}
        </DialogFooter>
      </Stack>
    </Modal>
  )
}

function introductionOf(
  { packs, game, decisions }: ReadList['preview'],
  worldVersion: string | undefined,
): string {
  const choices = decisions > 0 ? `, with ${count(decisions, 'choice')} about who wins` : ''
  const caution =
    worldVersion && worldVersion !== game
      ? ` This world is ${worldVersion}, so look at its Check tab afterwards.`
      : ''
  return `${count(packs.length, 'pack')} for Minecraft ${game}${choices}. They go above the world’s other packs, and nothing in the game changes until you export.${caution}`
}

function resultOf({ packs, leftOut }: ApiOutputs['catalogues']['openList']): string {
  const missing = packs.filter(({ state }) => state === 'missing').length
  if (missing === 0) return 'Every pack is in the world’s list now. Export to put them in the game.'
  const choices = leftOut > 0 ? `, and ${count(leftOut, 'choice')} about them had to wait` : ''
  return `Added ${packs.length - missing} of ${count(packs.length, 'pack')}. ${count(missing, 'is', 'are')} missing${choices}. Open the list again once you have everything.`
}

function OutcomeRow({ pack, children }: { pack: ListedOutcome; children: ReactNode }): ReactNode {
  const { name, version, iconUrl, enabled, state, failure } = pack
  const { label, color, help } = STATES[state]
  return (
    <Group component="li" aria-label={name} className={classes.card} wrap="nowrap" gap="sm">
      <Picture src={iconUrl} name={name} size={32} />
      <Box flex={1} miw={0}>
        <Text size="sm" lineClamp={2}>
          <b>{name}</b> {version} {!enabled && '(switched off)'}
        </Text>
        <Text size="xs" c="dimmed">
          {failure ? `${failure.message} ${failure.remedy}` : help}
        </Text>
      </Box>
      <Badge color={color} flex="none">
        {label}
      </Badge>
      {children}
    </Group>
  )
}
