import { expect, it } from 'vitest'
import { describeWithData, publishedPack } from '#testing/real-data.ts'
import { packNeeds } from './pack-needs.ts'

describeWithData('what a pack needs', () => {
  it('is not judged in versions that came after a pack with an open-ended range', () => {
    const needs = packNeeds(publishedPack('simplenergy-26.2-dp'))
    expect(needs.map(({ kind }) => kind)).toContain('resource-pack')
    expect(needs.map(({ message }) => message).join()).not.toMatch(/would not open/)
  })
})
