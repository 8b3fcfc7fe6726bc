// Every form and built-in by its heading. The manual, `help` and the editor are all made from these.
import {bindingForms} from './builtins/binding-forms'
import {controlForms} from './builtins/control-forms'
import {fibers} from './builtins/fibers'
import {lists} from './builtins/lists'
import {numbers} from './builtins/numbers'
import {outside} from './builtins/outside'
import {processes} from './builtins/processes'
import {services} from './builtins/services'
import {text} from './builtins/text'
import {values} from './builtins/values'
import {world} from './builtins/world'
import type {Builtin, Form} from './values'

export const reference: Record<string, (Builtin | Form)[]> = {
  'Names and functions': bindingForms,
  Control: controlForms,
  'Values and errors': values,
  Integers: numbers,
  Lists: lists,
  Strings: text,
  Fibers: fibers,
  'Processes and topics': processes,
  Services: services,
  'Time, the screen and the state': world,
  'Outside the runtime': outside,
}
