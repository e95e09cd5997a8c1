@import java.util.Map
@import org.jointly.company.FileRole
@import org.jointly.problem.InputException
@import org.jointly.tables.Reading
@import org.jointly.tables.StoppedReadingException
@param UploadDrafts.Draft draft
@param Map<FileRole, Reading> readings
@param Map<Integer, ColumnChoices> columns
@param InputException stop
@param boolean anyRole = false
!{var choices = draft.choices(); var stopped = stop instanceof StoppedReadingException asking ? asking : null;}
@if(stopped != null && !stopped.doubts().isEmpty())
  <p class="notice warn" id="fault" role="alert">${stopped.sample().file()} has ${stopped.doubts().size() == 1 ? "a column" : "columns"} that may change what it means. Say what ${stopped.doubts().size() == 1 ? "it holds" : "they hold"} below. Your answer is remembered.</p>
@elseif(stop != null)
  <p class="notice bad" id="fault" role="alert">${Wording.withoutFlags(stop.getMessage())}</p>
@endif
<div class="${stop == null ? "columns three files" : "stack"}">
@for(int file = 0; file < draft.tables().size(); file++)
  !{var role = choices.roles().get(file); var reading = role == null ? null : readings.get(role); var drops = columns.get(file); String name = draft.tables().get(file).name();}
  <section class="card stack tight">
    <div class="spread">
      <h2>${role == null ? "Not recognised" : Wording.action(role.label())} <span class="soft small plain">${name}</span></h2>
      @if(anyRole)
        <select name="role.${file}" aria-label="What ${name} holds">
          @if(role == null)<option value="">Choose what it holds…</option>@endif
          @for(var option : FileRole.values())<option value="${Form.key(option)}" selected="${option == role}">Holds ${option.label()}</option>@endfor
        </select>
      @endif
    </div>
    @if(reading != null)@template.reading(reading)@endif
    @if(drops != null)
      <details class="inline" open="${stopped != null && stopped.sample().kind().equals(drops.sample().kind())}">
        <summary>Columns</summary>
        @template.columnChoices(drops)
      </details>
    @endif
  </section>
@endfor
</div>
@template.readOptions(rules = choices.rules(), open = stop != null && stopped == null, withButton = stop == null)
