package examples;

import com.thoughtworks.xstream.XStream;
import com.thoughtworks.xstream.converters.ConversionException;
import com.thoughtworks.xstream.converters.UnmarshallingContext;
import com.thoughtworks.xstream.converters.reflection.ReflectionConverter;
import com.thoughtworks.xstream.core.util.HierarchicalStreams;
import com.thoughtworks.xstream.io.HierarchicalStreamReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets XStream 1.4 deserialize Java records, including records that it serialized without this
 * converter.
 */
public final class RecordConverter extends ReflectionConverter {
  public RecordConverter(XStream xstream) {
    super(xstream.getMapper(), xstream.getReflectionProvider());
  }

  @Override
  @SuppressWarnings("rawtypes") // XStream declares the parameter as a raw type.
  public boolean canConvert(Class type) {
    return type != null && type.isRecord();
  }

  @Override
  public Object unmarshal(HierarchicalStreamReader reader, UnmarshallingContext context) {
    Class<?> record = context.getRequiredType();
    List<String> names =
        Stream.of(record.getRecordComponents()).map(RecordComponent::getName).toList();
    Class<?>[] types =
        Stream.of(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Object[] values = new Object[types.length];
    while (reader.hasMoreChildren()) {
      reader.moveDown();
      int index = names.indexOf(mapper.realMember(record, reader.getNodeName()));
      if (index < 0) {
        throw new ConversionException(record + " has no component " + reader.getNodeName());
      }
      String named = HierarchicalStreams.readClassAttribute(reader, mapper);
      Class<?> type =
          named == null ? mapper.defaultImplementationOf(types[index]) : mapper.realClass(named);
      values[index] = context.convertAnother(null, type);
      reader.moveUp();
    }
    try {
      Constructor<?> constructor = record.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException cause) {
      throw new ConversionException("Cannot make a " + record.getName(), cause);
    }
  }
}
