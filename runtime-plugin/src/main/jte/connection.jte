@import java.util.Map
@import org.jointly.erp.ConnectionCheck
@import org.jointly.erp.ConnectionField
@param Visit visit
@param Map<String, String> stored
@param ConnectionCheck check
@template.setupLayout(visit = visit, title = "ERP connection", content = @`
  @if(check != null)
    <section class="card flush" role="status">
      <header><h2>${check.passed() ? "Saved, and the check found no problem" : "Saved, but the check found a problem"}</h2></header>
      <div class="scroll"><table><tbody>
        @for(var finding : check.findings())
          <tr><td class="tick">@template.badge(Wording.finding(finding.level()))</td><th scope="row">${finding.subject()}</th><td class="text">${finding.message()}</td></tr>
        @endfor
      </tbody></table></div>
    </section>
  @endif
  <form class="stack" method="post" action="setup/connection" autocomplete="off">
    @template.csrf(visit)
    @for(String erp : new String[] {"", "Odoo", "Tryton"})
      <section class="card stack">
        <div>
          <h2>${erp.isEmpty() ? "Reading from the ERP" : "Sending orders to " + erp}</h2>
          <p class="soft small">${!erp.isEmpty() ? "With any other ERP, download the orders or let it fetch them from the API." : "Leave these empty if you upload files, or the ERP sends its data to the API."}</p>
        </div>
        <div class="fields wide-fields">
          @for(var field : ConnectionField.values())
            @if(field.sendsTo().equals(erp))
              !{String value = stored.getOrDefault(field.key(), "");}
              <label class="field"><span>${field.label()}</span>
                @if(field.secret())
                  <input type="password" name="${field.key()}" value="${value}" autocomplete="new-password">
                @else
                  <input name="${field.key()}" value="${visit.form().typedOr(field.key(), value)}" spellcheck="false">
                @endif
                <small>${field.help()}</small>
              </label>
            @endif
          @endfor
        </div>
      </section>
    @endfor
    <p class="row">
      <button class="primary" name="check" value="yes">Save and check</button><button>Save only</button>
      <span class="soft small" data-while-busy hidden>Trying the connection…</span>
    </p>
  </form>
`)
