// Finding and installing the programs that tests need.
import {spawnSync} from 'node:child_process'
import {accessSync, constants, statSync} from 'node:fs'
import {delimiter, join} from 'node:path'

/** The program that an environment variable names, if it is set. */
export function namedBySetting(variable) {
  const setting = process.env[variable]
  if (!setting) return undefined
  const path = [setting, ...onPath(setting)].find(isProgram)
  if (!path) throw new Error(`${variable} is set to "${setting}", which is not a program.`)
  return path
}

/** Returns whether that worked. */
export function installWithApt(name) {
  if (!onPath('apt-get').some(isProgram)) return false
  console.log(`Installing Debian's ${name} package…`)
  const apt = [...(process.getuid() === 0 ? [] : ['sudo']), 'apt-get', '-qq']
  run([...apt, 'update'])
  return run([...apt, 'install', '-y', '--no-install-recommends', name, 'fonts-dejavu-core'])
}

export function run([command, ...args], timeout) {
  const env = {...process.env, DEBIAN_FRONTEND: 'noninteractive'}
  return spawnSync(command, args, {stdio: 'inherit', env, timeout}).status === 0
}

export function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))
}

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
