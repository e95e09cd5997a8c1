@import java.util.Map
@import org.jointly.engine.site.AuditEntry
@import org.jointly.engine.site.Page
@param Visit visit
@param Page<AuditEntry> page
@param Map<String, String> names
@param String search
@template.setupLayout(visit = visit, title = "Audit trail", content = @`
  <section class="card flush">
    <header class="spread">
      <h2>Every change, newest first</h2>
      <form class="row" role="search" action="setup/audit">
        <input type="search" name="q" value="${search}" aria-label="Search the audit trail" placeholder="Person or group">
        <button>Search</button>
      </form>
    </header>
    @if(page.total() == 0)
      <div class="empty"><h2>Nothing found</h2><p>${search.isEmpty() ? "Changes appear here as they are made." : "Try fewer or shorter words."}</p></div>
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col">When</th><th scope="col">Who</th><th scope="col">Group</th><th scope="col">What</th></tr></thead>
        <tbody>
        @for(var entry : page.items())
          <tr>
            <td class="nowrap soft">${visit.time(entry.at())}</td>
            <td>${entry.actor()}</td>
            <td class="short-text">@if(entry.group() != null)<a href="${Link.group(entry.group())}">${names.getOrDefault(entry.group(), entry.group())}</a>@endif</td>
            <td class="text"><strong>${Wording.action(entry.action())}</strong><div class="soft small">${entry.detail()}</div></td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = Link.with("setup/audit", "q", search))
    @endif
  </section>
`)
