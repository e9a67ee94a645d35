/** A file with what counts only together with something else, and what the test suite lacks. */
export const RARE_NOTATION = `<score-partwise version="4.0">
<work><work-title>Rare</work-title></work>
<defaults>
  <scaling><millimeters>7</millimeters><tenths>40</tenths></scaling>
  <page-layout><page-height>2400</page-height><page-width>1700</page-width></page-layout>
</defaults>
<part-list>
  <score-part id="A">
    <part-name>Player</part-name>
    <score-instrument id="A1"><instrument-name>First</instrument-name><instrument-sound>wind.reed.oboe</instrument-sound></score-instrument>
    <score-instrument id="A2"><instrument-name>Second</instrument-name></score-instrument>
    <midi-instrument id="A2"><midi-channel>1</midi-channel><midi-program>72</midi-program></midi-instrument>
  </score-part>
  <score-part id="B">
    <part-name>Frets</part-name>
    <score-instrument id="B1"><instrument-name>Third</instrument-name><instrument-sound>pluck.banjo</instrument-sound></score-instrument>
  </score-part>
  <score-part id="C">
    <part-name>Kit</part-name>
    <midi-instrument id="C1"><midi-channel>10</midi-channel></midi-instrument>
    <midi-instrument id="C2"><midi-unpitched>50</midi-unpitched></midi-instrument>
  </score-part>
  <score-part id="D"><part-name>Pads</part-name><midi-instrument id="D1"><midi-channel>10</midi-channel></midi-instrument></score-part>
</part-list>
<part id="A"><measure number="1">
  <attributes>
    <divisions>1</divisions><time><beats>4</beats><beat-type>4</beat-type></time>
    <for-part><part-transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></part-transpose></for-part>
  </attributes>
  <direction><direction-type><metronome>
    <metronome-note><metronome-type>quarter</metronome-type><metronome-tied type="start"/></metronome-note>
    <metronome-note><metronome-type>16th</metronome-type><metronome-tied type="stop"/></metronome-note>
    <metronome-relation>equals</metronome-relation>
    <metronome-note><metronome-type>half</metronome-type></metronome-note>
  </metronome></direction-type><sound tempo="70"/></direction>
  <harmony>
    <root><root-step>C</root-step></root><kind text="add9">major</kind>
    <degree print-object="no"><degree-value>9</degree-value><degree-alter>0</degree-alter><degree-type>add</degree-type></degree>
  </harmony>
  <figured-bass><figure><figure-number>6</figure-number></figure><duration>1</duration></figured-bass>
  <figured-bass><figure><figure-number>5</figure-number></figure></figured-bass>
  <note><pitch><step>C</step><octave>5</octave></pitch><duration>2</duration><instrument id="A2"/></note>
  <direction><sound><instrument-change id="A1"><instrument-sound>brass.tuba</instrument-sound></instrument-change></sound></direction>
  <note><pitch><step>D</step><octave>5</octave></pitch><duration>1</duration></note>
  <direction><sound><midi-instrument id="A1"><midi-program>41</midi-program></midi-instrument></sound></direction>
  <note><pitch><step>E</step><octave>5</octave></pitch><duration>1</duration></note>
</measure></part>
<part id="B"><measure number="1">
  <attributes><divisions>1</divisions><clef><sign>TAB</sign></clef><staff-details>
    <staff-tuning line="1"><tuning-step>D</tuning-step><tuning-octave>3</tuning-octave></staff-tuning>
    <staff-tuning line="2"><tuning-step>G</tuning-step><tuning-octave>3</tuning-octave></staff-tuning>
  </staff-details></attributes>
  <note><duration>4</duration><notations><technical><string>2</string><fret>3</fret></technical></notations></note>
</measure></part>
<part id="C"><measure number="1">
  <attributes><divisions>1</divisions></attributes>
  <sound><swing><first>3</first><second>2</second><swing-type>16th</swing-type></swing></sound>
  <note><unpitched/><duration>4</duration><instrument id="C2"/></note>
</measure><measure number="2">
  <attributes><measure-style><measure-repeat type="start">1</measure-repeat></measure-style></attributes>
  <sound><swing><straight/></swing></sound>
  <note><rest measure="yes"/><duration>4</duration></note>
</measure><measure number="3">
  <attributes><measure-style><measure-repeat type="stop"/></measure-style></attributes>
  <attributes><measure-style><slash type="start" use-dots="yes"/></measure-style></attributes>
  <note><rest/><duration>3</duration><voice>1</voice></note>
  <attributes><measure-style><slash type="start"><slash-type>quarter</slash-type><slash-dot/><except-voice>2</except-voice></slash></measure-style></attributes>
  <backup><duration>3</duration></backup>
  <note><rest/><duration>3</duration><voice>2</voice></note>
  <backup><duration>3</duration></backup>
  <note><rest/><duration>3</duration><voice>3</voice></note>
</measure></part>
<part id="D"><measure number="1">
  <attributes><divisions>1</divisions><staves>2</staves></attributes>
  <harmony><root><root-step>F</root-step></root><kind>major</kind><staff>2</staff></harmony>
  <note><pitch><step>F</step><octave>4</octave></pitch><duration>4</duration></note>
  <sound tempo="90"/>
</measure></part>
</score-partwise>`;
