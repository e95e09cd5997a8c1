@import org.jointly.engine.proposal.Letterhead
@param Visit visit
@param Letterhead letterhead
!{var form = visit.form();}
@template.setupLayout(visit = visit, title = "Letterhead", content = @`
  <form class="card stack narrow" method="post" action="setup/letterhead">
    @template.csrf(visit)
    <h2>What every printed order says about you</h2>
    <label class="field"><span>Company</span><input name="company" value="${form.typedOr("company", letterhead.company())}" maxlength="200"></label>
    <label class="field"><span>Address and contact</span><textarea name="address" rows="4" maxlength="1000">${form.typedOr("address", letterhead.address())}</textarea></label>
    <label class="field"><span>Note to suppliers</span><textarea name="note" rows="3" maxlength="1000">${form.typedOr("note", letterhead.note())}</textarea><small>It stands under the total: where to send the invoice, say, or that prices exclude tax.</small></label>
    <p class="row"><button class="primary">Save</button><a href="print">See the printed orders</a></p>
  </form>
`)
