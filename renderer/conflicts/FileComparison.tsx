import { Accordion, Code, Stack } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { FileSteps } from '#renderer/priority/FileSteps.tsx'
import classes from './conflicts.module.css'
import { TextDiff } from './TextDiff.tsx'
import type { ConflictPack, FileDetail, Selection } from './types.ts'
import { VersionCard } from './VersionCard.tsx'

interface FileComparisonProps {
  readonly file: FileDetail
  readonly selection: Selection
  readonly packs: readonly ConflictPack[]
}

/** Each pack's version of one file beside the result, with the steps and the text one click further in. */
export function FileComparison({ file, selection, packs }: FileComparisonProps): ReactNode {
  const [open, setOpen] = useState<string[]>([])
  const paths = [...new Set(file.versions.map(({ path }) => path))]
  return (
    <>
      <div className={classes.versions}>
        {file.versions.map((version, index) => (
          <VersionCard key={index} version={version} pack={packs.find(({ key }) => key === version.pack)} />
        ))}
      </div>
      {file.problems.length > 0 && <ProblemList problems={file.problems} />}
      <Accordion multiple value={open} onChange={setOpen} variant="contained" order={3}>
        {file.steps.length > 0 && (
          <Accordion.Item value="steps">
            <Accordion.Control>How the result is put together</Accordion.Control>
            <Accordion.Panel>{open.includes('steps') && <FileSteps steps={file.steps} />}</Accordion.Panel>
          </Accordion.Item>
        )}
        <Accordion.Item value="text">
          <Accordion.Control>{file.isText ? 'Compare the text' : 'Show the file'}</Accordion.Control>
          <Accordion.Panel>
            <Stack gap="xs" align="stretch">
              <Code block>{paths.join('\n')}</Code>
              {file.isText && open.includes('text') && (
                <TextDiff selection={{ ...selection, file: file.path }} versions={file.versions} />
              )}
            </Stack>
          </Accordion.Panel>
        </Accordion.Item>
      </Accordion>
    </>
  )
}
