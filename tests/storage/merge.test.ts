import {expect, test} from 'vitest'
import {mergeProjects} from '../../src/storage/merge'

const project = (texts, name = 'Old') => ({
  name,
  updatedAt: 0,
  files: Object.entries(texts).map(([file, text]) => ({name: file, text})),
})

const BASE = project({a: 'one\ntwo', b: 'b'})

test.each([
  ['different files', {a: 'A', b: 'b'}, {a: 'one\ntwo', b: 'B'}, {a: 'A', b: 'B'}],
  ['different lines', {a: 'one\ntwo!', b: 'b'}, {a: '1\ntwo', b: 'b'}, {a: '1\ntwo!', b: 'b'}],
  ['the same effect', {a: 'A', b: 'b'}, {a: 'A', b: 'b'}, {a: 'A', b: 'b'}],
  [
    'a file gone and one new',
    {a: 'one\ntwo'},
    {a: 'one\ntwo', b: 'b', c: ''},
    {a: 'one\ntwo', c: ''},
  ],
])('changes with %s are merged', (_, mine, theirs, merged) => {
  expect(mergeProjects(BASE, project(mine), project(theirs, 'New'))).toEqual(project(merged, 'New'))
})

test.each([
  ['one line', {a: '!one\ntwo', b: 'b'}, {a: 'one!\ntwo', b: 'b'}],
  ['overlapping lines', {a: '', b: 'b'}, {a: 'one\n2', b: 'b'}],
  ['a file that the other deleted', {a: 'one\ntwo', b: 'B'}, {a: 'one\ntwo'}],
  ['two new files of one name', {a: 'one\ntwo', c: '1'}, {a: 'one\ntwo', c: '2'}],
])('changes to %s are not', (_, mine, theirs) => {
  expect(mergeProjects(BASE, project(mine), project(theirs))).toBeUndefined()
})
