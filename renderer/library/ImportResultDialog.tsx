import { Box, Button, Group, Modal, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { count } from '#shared/words.ts'
import { AddToWorld } from './AddToWorld.tsx'
import { distinctPacks, outcomeOf, problemsOf, type ImportedPack } from './import-words.ts'
import type { ImportResult } from './run-import.ts'

export function ImportResultDialog({
  result,
  onClose,
}: {
  result: ImportResult
  onClose: () => void
}): ReactNode {
  const { inputs, world } = result
  const packs = distinctPacks(inputs.flatMap((input) => input.packs))
  const refused = inputs.filter((input) => input.refusal).length
  const problems = problemsOf(result)
  const added = packs.length > 0 ? `${count(packs.length, 'pack')} ready` : 'Nothing was added'
  return (
    <Modal
      opened
      onClose={onClose}
      size="lg"
      title={refused > 0 && packs.length > 0 ? `${added}, ${count(refused, 'file')} left out` : added}
    >
      <Stack>
        {problems.length > 0 && <ProblemList problems={problems} />}
        {packs.map((pack) => (
          <ResultRow key={pack.card.id} pack={pack} world={world} />
        ))}
        <DialogFooter>
          <Button onClick={onClose}>Done</Button>
        </DialogFooter>
      </Stack>
    </Modal>
  )
}

function ResultRow({ pack, world }: { pack: ImportedPack; world: ImportResult['world'] }): ReactNode {
  const { id, name, version, iconUrl } = pack.card
  const isInWorld = world?.packIds.includes(id)
  const replaced = world?.replacingIds.includes(id) ? ', in place of the version it had' : ''
  return (
    <Group wrap="nowrap" align="flex-start" gap="sm">
      <Picture src={iconUrl} name={name} />
      <Box flex={1} miw={0}>
        <Text fw={500} truncate>
          {name} {version}
        </Text>
        <Text size="sm" c="dimmed" mb={pack.mends.length > 0 ? 'xs' : 0}>
          {outcomeOf(pack)} {isInWorld && `Added to ${world?.name}${replaced}.`}
        </Text>
        <ProblemList problems={pack.mends} />
      </Box>
      {!isInWorld && <AddToWorld pack={pack.card} size="xs" variant="default" />}
    </Group>
  )
}
