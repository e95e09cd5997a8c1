@import java.util.List
@param Form form
@param boolean open
<details class="card" open="${open}">
  <summary>Change how the files are read</summary>
  <div class="stack">
    <label class="field"><span>Columns</span><input name="columns" value="${form.text("columns")}" placeholder="sku=Article, date=Shipped on"><small>Name the header for each field that was not found, or was taken from the wrong column.</small></label>
    <div class="fields narrow-fields">
      <label class="field"><span>Date order</span>
        <select name="dateOrder">
          <option value="">Work it out</option>
          @for(String order : List.of("dmy: 31/12/26", "mdy: 12/31/26", "ymd: 26/12/31"))<option value="${order.substring(0, 3)}" selected="${order.substring(0, 3).equals(form.text("dateOrder"))}">${order}</option>@endfor
        </select>
      </label>
      <label class="field"><span>Decimal mark</span>
        <select name="decimal">
          <option value="">Work it out</option>
          @for(String mark : List.of("point: 1.5", "comma: 1,5"))<option value="${mark.substring(0, 5)}" selected="${mark.substring(0, 5).equals(form.text("decimal"))}">${mark}</option>@endfor
        </select>
      </label>
      <label class="field"><span>Encoding</span><input name="encoding" value="${form.text("encoding")}" placeholder="Work it out"></label>
      <label class="field"><span>Sheet</span><input name="sheet" value="${form.text("sheet")}" placeholder="Work it out"></label>
      <label class="field"><span>Warehouse</span><input name="warehouse" value="${form.text("warehouse")}" placeholder="All"></label>
    </div>
    <p><button name="again" value="yes">Read them again</button></p>
  </div>
</details>
