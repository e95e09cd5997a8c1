@import java.util.List
@import org.jointly.engine.imports.ImportRules
@param ImportRules rules
@param boolean open
@param boolean withButton
!{var read = rules.read(); String dateOrder = read.dateOrder() == null ? "" : Form.key(read.dateOrder()); String decimal = read.decimalMark() == null ? "" : Form.key(read.decimalMark());}
<details class="card" open="${open}">
  <summary>Change how the files are read@if(read.warehouse() != null) <span class="badge info">Only ${read.warehouse()}</span>@endif</summary>
  <div class="stack">
    <div class="fields narrow-fields">
      <label class="field"><span>Date order</span>
        <select name="dateOrder">
          <option value="">Work it out</option>
          @for(String order : List.of("dmy: 31/12/26", "mdy: 12/31/26", "ymd: 26/12/31"))<option value="${order.substring(0, 3)}" selected="${order.substring(0, 3).equals(dateOrder)}">${order}</option>@endfor
        </select>
      </label>
      <label class="field"><span>Decimal mark</span>
        <select name="decimal">
          <option value="">Work it out</option>
          @for(String mark : List.of("point: 1.5", "comma: 1,5"))<option value="${mark.substring(0, 5)}" selected="${mark.substring(0, 5).equals(decimal)}">${mark}</option>@endfor
        </select>
      </label>
      <label class="field"><span>Encoding</span><input name="encoding" value="${read.encoding() == null ? "" : read.encoding().name()}" placeholder="Work it out"></label>
      <label class="field"><span>Sheet</span><input name="sheet" value="${read.sheet() == null ? "" : read.sheet()}" placeholder="Work it out"></label>
      <label class="field"><span>Warehouse</span><input name="warehouse" value="${read.warehouse() == null ? "" : read.warehouse()}" placeholder="All"></label>
    </div>
    <label class="field"><span>Columns</span><input name="columns" placeholder="sku=Article, date=Shipped on"><small>The same as the drop-downs, typed as field=header.</small></label>
    <label><input type="checkbox" name="noRowIsZero" value="yes" checked="${rules.noRowIsZero()}"> No row means none in stock: the export leaves such items out</label>
    <p class="row">
      @if(withButton)<button name="again" value="yes">Read them again</button>@endif
      @if(!rules.equals(ImportRules.DEFAULT))<button name="forget" value="yes">Forget these rules and the columns</button>@endif
      <span class="soft small">They are remembered for the next files.</span>
    </p>
  </div>
</details>
